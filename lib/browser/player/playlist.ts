import { computed, signal } from "@preact/signals";
import { isMediaFile } from "../../script/files/media_names.ts";
import { FileCollection, type LocalItem, type LocalScript } from "./file_collection.ts";
import type { LocalFile } from "./local_file.ts";
import { localChoice } from "./local_scripts.ts";
import { mayFollow, playlistItems } from "./playlist_items.ts";
import { PlaylistOrder } from "./playlist_order.ts";
import type { Session } from "./session.ts";
import { suggestScripts } from "./suggest_scripts.ts";
import { historyOf } from "./video_history.ts";
import { localVideo } from "./video_slot.ts";
import { findChoice, type ScriptChoice } from "./script_selection.ts";
import { recall, remember } from "../dom/storage.ts";

/** Which of the player page's local files the session plays, and what comes next. */
export class Playlist {
  readonly files = new FileCollection();
  readonly order = new PlaylistOrder(this.files.items);
  readonly #currentPath = signal("");
  readonly current = computed(() =>
    this.files.items.value.find(({ path }) => path === this.#currentPath.value)
  );
  readonly error = signal("");
  readonly #session: Session;
  /** Counts the openings, so that a slow one cannot replace a later one. */
  #openings = 0;
  #isClosed = false;
  /** The item that ended, while the playlist is going on from it by itself. */
  #cameFrom?: LocalItem;

  constructor(session: Session) {
    this.#session = session;
    session.onEnded = () => this.#advance(this.current.value);
    session.onFailed = () => this.#skipBroken();
    session.scripts.onFailed = () => {
      if (!session.video.current.value && session.media.wantsToPlay) this.#skipBroken();
    };
  }

  /** Adds files, in place of any with the same names, and opens the first unless one is playing. */
  async add(files: readonly LocalFile[]): Promise<void> {
    await rememberPairByHand(files);
    const isNew = await this.files.add(files);
    const isNewScript = ({ files }: LocalScript): boolean => files.some(isNew);
    const added = this.order.shown.value.filter((item) =>
      isNew(item.media) || item.scripts.some(isNewScript) || item.subtitles.some(isNew)
    );
    const isFiltered = this.order.filter.value !== "";
    this.error.value = added.length || isFiltered
      ? ""
      : "Found no video, audio or script among those files.";
    if (!added.length) return;

    const { media } = this.#session;
    const current = added.find((item) => item === this.current.value);
    if (current) {
      const addedScript = isNew(current.media) ? undefined : current.scripts.find(isNewScript);
      await this.#open(current, media.wantsToPlay, media.timeMs());
      if (addedScript) this.#session.scripts.choose(localChoice(addedScript));
    } else if (media.wantsToPlay) this.#suggest();
    else {
      const last = added.find(({ path }) => path === recall("lastPlayed"));
      await this.open(
        last ?? added.find(({ media, scripts }) => media && scripts.length) ?? added[0],
      );
    }
  }

  /** The user's choice. While a video plays, another one plays on in its place. */
  open(item: LocalItem): Promise<void> {
    const from = this.current.value;
    this.#cameFrom = undefined;
    return this.#open(item, this.#session.media.wantsToPlay && !!from && mayFollow(from, item));
  }

  /** The item before or after the current one, of those that may follow `from`. */
  neighbour(direction: 1 | -1, from = this.current.value): LocalItem | undefined {
    const beyond = this.order.beyond(this.current.value, direction);
    return from && beyond.find((item) => mayFollow(from, item));
  }

  /** Gives up an opening that is under way, and any that a slow listing would start. */
  close(): void {
    this.#isClosed = true;
    this.#openings++;
  }

  async #open({ path }: LocalItem, plays: boolean, startMs?: number): Promise<void> {
    if (this.#isClosed) return;
    const session = this.#session;
    const opening = ++this.#openings;
    this.#currentPath.value = path;
    this.error.value = "";
    session.open({ scripts: [] });
    // The wish to play waits in the clock, where Pause and Stop can take it back.
    const release = session.media.hold();
    if (plays) session.media.play();
    try {
      await this.files.unpack([this.current.value!]);
      const item = this.current.value;
      const file = await item?.media?.open();
      if (!item || opening !== this.#openings) return;
      const stillPlays = session.media.wantsToPlay;
      const memory = file && historyOf(file);
      session.open({
        video: file && localVideo(file, item.subtitles),
        scripts: this.#choicesOf(item, memory?.recall().script),
        memory,
        startMs,
        playsOn: stillPlays,
      });
      if (file) remember("lastPlayed", path);
      if (stillPlays) session.media.play();
      this.#suggest();
    } catch (error) {
      if (opening !== this.#openings) return;
      this.error.value = (error as Error).message;
      const wasToPlay = session.media.wantsToPlay;
      session.media.pause();
      if (wasToPlay) this.#skipBroken();
    } finally {
      release();
    }
  }

  /** An item's own scripts, and the one that the user once paired with it by hand. */
  #choicesOf({ scripts }: LocalItem, pickedId?: string): ScriptChoice[] {
    const own = scripts.map(localChoice);
    if (!pickedId || findChoice(own, pickedId)) return own;
    const picked = findChoice(this.files.pickable.value.map(localChoice), pickedId);
    return picked ? [...own, picked] : own;
  }

  async #suggest(): Promise<void> {
    const opening = this.#openings;
    const { media, scripts = [] } = this.current.value ?? {};
    if (!media) return;
    const others = this.files.scripts.value.filter((script) => !scripts.includes(script));
    const suggestions = await suggestScripts(media.name, this.#session.media, others);
    if (opening === this.#openings) this.#session.scripts.suggestions.value = suggestions;
  }

  /** Plays the next item that may follow `from`. */
  #advance(from: LocalItem | undefined): void {
    const next = this.neighbour(1, from);
    if (!next) return;
    this.#cameFrom = from;
    this.#open(next, true, 0);
  }

  /** What the user opened stays on show with its error; what the playlist came to is skipped. */
  #skipBroken(): void {
    if (!this.#cameFrom) return;
    this.files.note(`Skipped ${this.#currentPath.value}, which cannot be played here.`);
    this.#advance(this.#cameFrom);
  }
}

/** One video chosen together with a script of another name stays paired when more files are added. */
async function rememberPairByHand(files: readonly LocalFile[]): Promise<void> {
  const [only, ...others] = files.filter(isMediaFile);
  if (!only || others.length || only.name.includes("/")) return;
  const { title, scripts } = playlistItems(files).items.find(({ media }) => media === only) ?? {};
  const script = scripts?.[0]?.files[0].name;
  if (script && !script.includes(title!)) historyOf(await only.open()).remember({ script });
}
