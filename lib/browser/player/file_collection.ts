import { computed, signal } from "@preact/signals";
import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import type { LocalFile } from "./local_file.ts";
import { scriptsInZip } from "./local_scripts.ts";
import { isZipName, type PlaylistItem, playlistItems } from "./playlist_items.ts";
import { isScriptName } from "../../script/files/script_names.ts";

export type LocalItem = PlaylistItem<LocalFile>;
export type LocalScript = ScriptSet<LocalFile>;

/** The files that were given to the player page, paired into items. */
export class FileCollection {
  readonly #files = signal<readonly LocalFile[]>([]);
  readonly #listing = computed(() => playlistItems(this.#files.value, this.#isOneChoice));
  #isOneChoice = true;
  readonly items = computed(() => this.#listing.value.items);
  /** Every script, whatever it is paired with. */
  readonly scripts = computed(() => {
    const all = new Set(this.items.value.flatMap(({ scripts }) => scripts));
    return [...all].filter(({ files }) => !isZipName(files[0].name));
  });
  /** Those, and each axis file and restim signal by itself, which a user may pick for the stroke. */
  readonly pickable = computed(() => {
    const strokes = this.scripts.value.filter(({ kind }) => kind !== "axes");
    const mains = new Set(strokes.map(({ files }) => files[0]));
    const others = this.#files.value.filter((file) => isScriptName(file.name) && !mains.has(file));
    return [...strokes, ...others.map((file): LocalScript => ({ kind: "stroke", files: [file] }))];
  });
  /** On the files that were passed over or skipped. */
  readonly notes = signal<readonly string[]>([]);

  /** Adds files, in place of any with the same names. Gives a test for a file being one of them. */
  async add(files: readonly LocalFile[]): Promise<(file?: LocalFile) => boolean> {
    const names = new Set(files.map(({ name }) => name));
    // A zip's scripts go with the zip.
    const sourceOf = ({ name }: LocalFile): string => name.replace(/(\.zip)\/.*/is, "$1");
    const isNew = (file?: LocalFile): boolean =>
      !!file && (names.has(file.name) || names.has(sourceOf(file)));
    this.#isOneChoice = this.#files.value.every(isNew);
    this.#files.value = [...this.#files.value.filter((file) => !isNew(file)), ...files];
    this.notes.value = [];
    // A zip that is named after a video is opened with that video; the others may hold anything.
    await this.unpack(this.items.value.filter(({ media }) => !media));
    this.note(...this.#listing.value.notes);
    return isNew;
  }

  /** Replaces the zips among the scripts of `items` with what they hold. */
  async unpack(items: readonly LocalItem[]): Promise<void> {
    const zips = items.flatMap(({ scripts }) => scripts.flatMap(({ files }) => files))
      .filter(({ name }) => isZipName(name));
    if (!zips.length) return;
    const unpacked = new Map<LocalFile, LocalFile[]>();
    for (const zip of new Set(zips)) {
      try {
        unpacked.set(zip, await scriptsInZip(zip));
      } catch (error) {
        unpacked.set(zip, []);
        this.note((error as Error).message);
      }
    }
    this.#files.value = this.#files.value.flatMap((file) => unpacked.get(file) ?? file);
  }

  note(...notes: string[]): void {
    this.notes.value = [...new Set([...this.notes.value, ...notes])];
  }
}
