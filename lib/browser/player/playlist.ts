import { computed, signal } from "@preact/signals";
import { isMediaFile } from "../../script/files/media_names.ts";
import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import { suggestMatches } from "../../script/files/pairing/suggest_matches.ts";
import { endOf } from "../../script/model/stats.ts";
import { readLocalScript, scriptsInZip } from "./local_scripts.ts";
import { isZipName, mayFollow, type PlaylistItem, playlistItems } from "./playlist_items.ts";
import type { Session } from "./session.ts";
import { recallVideo, rememberVideo, videoKey } from "./video_history.ts";

type Item = PlaylistItem<File>;
type Script = ScriptSet<File>;

/** The local files of the player page, and which of them the session plays. */
export class Playlist {
  readonly #files = signal<readonly File[]>([]);
  readonly #listing = computed(() => playlistItems(this.#files.value));
  readonly items = computed(() => this.#listing.value.items);
  readonly #currentPath = signal("");
  readonly current = computed(() =>
    this.items.value.find(({ path }) => path === this.#currentPath.value)
  );
  /** The script in use. */
  readonly script = signal<Script | undefined>(undefined);
  /** Other scripts that may belong to the video. They wait for a click. */
  readonly suggestions = signal<readonly { script: Script; reason: string }[]>([]);
  readonly error = signal("");
  /** On the script in use. */
  readonly warnings = signal<readonly string[]>([]);
  /** On the files that were passed over or skipped. */
  readonly notes = signal<readonly string[]>([]);
  readonly #session: Session;
  /** Counts the choices of a script, so that a slow read cannot replace a later one. */
  #choices = 0;
  /** The item that ended, while the playlist is going on from it by itself. */
  #cameFrom?: Item;

  constructor(session: Session) {
    this.#session = session;
    session.onEnded = () => this.#advance(this.current.value);
    session.onFailed = () => this.#skipBroken();
  }

  /** Adds files, in place of any with the same names, and opens the first unless one is playing. */
  async add(files: readonly File[]): Promise<void> {
    const names = new Set(files.map(({ name }) => name));
    // A zip's scripts go with the zip.
    const sourceOf = ({ name }: File): string => name.replace(/(\.zip)\/.*/is, "$1");
    const isNew = (file?: File): boolean =>
      !!file && (names.has(file.name) || names.has(sourceOf(file)));
    this.#files.value = [...this.#files.value.filter((file) => !isNew(file)), ...files];
    this.notes.value = [];
    rememberPairByHand(files);
    // A zip that is named after a video is opened with that video; the others may hold anything.
    await this.#unpack(this.items.value.filter(({ media }) => !media));
    this.#note(...this.#listing.value.notes);

    const isNewScript = ({ files }: Script): boolean => files.some(isNew);
    const added = this.items.value.filter((item) =>
      isNew(item.media) || item.scripts.some(isNewScript)
    );
    if (!added.length) {
      this.error.value = "Found no video, audio or script among those files.";
      return;
    }
    const current = added.find((item) => item === this.current.value);
    const complete = added.find(({ media, scripts }) => media && scripts.length);
    if (current && current.media !== this.#session.file.value) this.open(current);
    else if (current) this.#load(current.scripts.find(isNewScript));
    else if (!this.#session.media.wantsToPlay) this.open(complete ?? added[0]);
    else this.#suggest();
  }

  open(item: Item): void {
    this.#cameFrom = undefined;
    this.#currentPath.value = item.path;
    this.#session.setScript(undefined);
    this.#session.openFile(item.media);
    this.#load();
  }

  /** The user's own choice for the video, or "no script". It is remembered. */
  choose(script: Script | undefined): void {
    const media = this.current.value?.media;
    if (media) rememberVideo(videoKey(media), { script: script?.files[0].name ?? "" });
    this.#load(script);
  }

  /** Switches to `wanted`, or else to the script that the item should play. The media waits for it. */
  async #load(wanted?: Script): Promise<void> {
    const choice = ++this.#choices;
    const isOutdated = (): boolean => choice !== this.#choices;
    const release = this.#session.media.hold();
    this.error.value = "";
    this.warnings.value = [];
    try {
      const hadZips = await this.#unpack([this.current.value!]);
      if (isOutdated()) return;
      const script = wanted && !hadZips ? wanted : this.#defaultScript();
      this.script.value = script;
      this.#suggest();
      const reading = script && await readLocalScript(script);
      if (isOutdated()) return;
      this.#session.setScript(reading?.script);
      this.warnings.value = reading?.warnings ?? [];
    } catch (error) {
      if (isOutdated()) return;
      this.#session.setScript(undefined);
      this.error.value = (error as Error).message;
      if (!this.#session.file.value && this.#session.media.wantsToPlay) this.#skipBroken();
    } finally {
      // By the next task each device has taken a hold of its own, if it needs to load.
      this.#session.timers.after(0, release);
    }
  }

  #defaultScript(): Script | undefined {
    const { media, scripts = [] } = this.current.value ?? {};
    const picked = media && recallVideo(videoKey(media)).script;
    if (picked === "") return undefined;
    return this.#allScripts().find(({ files }) => files[0].name === picked) ?? scripts[0];
  }

  #allScripts(): Script[] {
    const all = new Set(this.items.value.flatMap(({ scripts }) => scripts));
    return [...all].filter(({ files }) => !isZipName(files[0].name));
  }

  /** Replaces the zips among the scripts of `items` with what they hold. Gives whether there were any. */
  async #unpack(items: readonly Item[]): Promise<boolean> {
    const zips = new Set(
      items.flatMap(({ scripts }) => scripts.flatMap(({ files }) => files))
        .filter(({ name }) => isZipName(name)),
    );
    if (!zips.size) return false;
    const unpacked = new Map<File, File[]>();
    for (const zip of zips) {
      unpacked.set(zip, await scriptsInZip(zip).catch(({ message }) => (this.#note(message), [])));
    }
    this.#files.value = this.#files.value.flatMap((file) => unpacked.get(file) ?? file);
    return true;
  }

  /** Ranks by name first, and then reads the best few to compare their lengths too. */
  async #suggest(): Promise<void> {
    const choice = this.#choices;
    const { media, scripts = [] } = this.current.value ?? {};
    this.suggestions.value = [];
    if (!media) return;
    const others = this.#allScripts().filter((script) => !scripts.includes(script))
      .map((script) => ({ name: script.files[0].name, script }));
    const measured = await Promise.all(
      suggestMatches(media, others, 8).map(async ({ candidate }) => {
        const reading = await readLocalScript(candidate.script).catch(() => undefined);
        return { ...candidate, durationMs: endOf(reading?.script.actions ?? []) };
      }),
    );
    const durationMs = await this.#session.knownDurationMs();
    if (choice !== this.#choices) return;
    this.suggestions.value = suggestMatches({ name: media.name, durationMs }, measured)
      .map(({ candidate, reason }) => ({ script: candidate.script, reason }));
  }

  /** Plays the next item that may follow `from`. */
  #advance(from: Item | undefined): void {
    const items = this.items.value;
    const later = items.slice(items.indexOf(this.current.value!) + 1);
    const next = from && later.find((item) => mayFollow(from, item));
    if (!next) return;
    this.open(next);
    this.#cameFrom = from;
    this.#session.media.play();
  }

  /** What the user opened stays on show with its error; what the playlist came to is skipped. */
  #skipBroken(): void {
    if (!this.#cameFrom) return;
    this.#note(`Skipped ${this.current.value!.path}, which cannot be played here.`);
    this.#advance(this.#cameFrom);
  }

  #note(...notes: string[]): void {
    this.notes.value = [...new Set([...this.notes.value, ...notes])];
  }
}

/** One video chosen together with a script of another name stays paired when more files are added. */
function rememberPairByHand(files: readonly File[]): void {
  const [only, ...others] = files.filter(isMediaFile);
  if (!only || others.length) return;
  const { title, scripts } = playlistItems(files).items.find(({ media }) => media === only) ?? {};
  const script = scripts?.[0]?.files[0].name;
  if (script && !script.includes(title!)) rememberVideo(videoKey(only), { script });
}
