import { computed, signal } from "@preact/signals";
import { readChosenFile } from "../browser/chosen_files.ts";
import { readSiblings } from "../formats/sibling_axes.ts";
import { pairFiles, type Track } from "./pair_files.ts";
import type { Session } from "./session.ts";

/** The local files of the player page, and which of them the session plays. */
export class Playlist {
  readonly #files = signal<readonly File[]>([]);
  readonly tracks = computed(() => pairFiles(this.#files.value));
  /** The main file of the script in use. */
  readonly scriptFile = signal<File | undefined>(undefined);
  readonly current = computed(() => {
    const [media, script] = [this.#session.file.value, this.scriptFile.value];
    return this.tracks.value.find((track) =>
      media ? track.media === media : track.scripts.some(([main]) => main === script)
    );
  });
  readonly error = signal("");
  readonly warnings = signal<readonly string[]>([]);
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    session.onEnded = () => {
      const tracks = this.tracks.value;
      const next = tracks[tracks.indexOf(this.current.value!) + 1];
      if (!next) return;
      this.open(next);
      session.media.play();
    };
  }

  /** Adds files, in place of any with the same names, and opens the first unless one is playing. */
  add(files: readonly File[]): void {
    const names = new Set(files.map(({ name }) => name));
    this.#files.value = [...this.#files.value.filter(({ name }) => !names.has(name)), ...files];
    const isNew = (file?: File): boolean => !!file && names.has(file.name);
    const added = this.tracks.value.filter(({ media, scripts }) =>
      isNew(media) || scripts.flat().some(isNew)
    );
    if (!added.length) {
      this.error.value = "Found no video, audio or script among those files.";
      return;
    }
    const current = added.find((track) => track === this.current.value);
    const complete = added.find(({ media, scripts }) => media && scripts.length);
    if (current && current.media !== this.#session.file.value) this.open(current);
    else if (current) this.chooseScript(current.scripts.find((set) => set.some(isNew)));
    else if (!this.#session.media.wantsToPlay) this.open(complete ?? added[0]);
  }

  open(track: Track<File>): void {
    this.#session.setScript(undefined);
    this.#session.openFile(track.media);
    this.chooseScript(track.scripts[0]);
  }

  /** Switches to a script, given as its main file and its axes. The media waits for it. */
  async chooseScript(set: readonly File[] = []): Promise<void> {
    const main = this.scriptFile.value = set[0];
    this.error.value = "";
    this.warnings.value = main ? [] : ["This video has no script. Add one with the same name."];
    if (!main) return;
    const release = this.#session.media.hold();
    try {
      const { script, warnings } = readSiblings(await Promise.all(set.map(readChosenFile)));
      if (main !== this.scriptFile.value) return;
      this.#session.setScript(script);
      this.warnings.value = warnings;
    } catch (error) {
      if (main !== this.scriptFile.value) return;
      this.#session.setScript(undefined);
      this.error.value = (error as Error).message;
    } finally {
      // By the next task each device has taken a hold of its own, if it needs to load.
      this.#session.timers.after(0, release);
    }
  }
}
