import { computed, effect, signal } from "@preact/signals";
import type { Editor } from "../editor.ts";
import {
  deleteDraft,
  getDraft,
  listDrafts,
  putDraft,
  scriptOfDraft,
  storableScript,
  type StoredDraft,
} from "./draft_store.ts";
import { isSameOrigin, NEW_ORIGIN } from "./origin.ts";

/** A change waits this long, however many follow it, before the draft is written. */
const KEEP_WITHIN_MS = 800;
/** Tabs tell each other here the id of a draft that they have taken away. */
const REMOVALS = "scriptdeck.editor.removals";

/** Keeps the unsaved work of an editor in the browser, and offers what was left there before. */
export class Drafts {
  readonly #editor: Editor;
  readonly #earlier = signal<readonly StoredDraft[]>([]);
  /** In an empty editor all earlier drafts, and otherwise those of the open script. */
  readonly offered = computed(() => {
    const origin = this.#editor.origin.value;
    return this.#earlier.value.filter((draft) =>
      origin === NEW_ORIGIN || isSameOrigin(draft.origin, origin)
    );
  });
  /** Whether the draft has every change. */
  readonly isKept = signal(false);
  readonly #asideIds = new Set<string>();
  #timer?: ReturnType<typeof setTimeout>;
  #removals?: BroadcastChannel;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Gives a function that ends it. */
  start(): () => void {
    const editor = this.#editor;
    this.#list();
    editor.beforeOpen = () => {
      this.#flush();
      this.#list();
    };
    // Another tab is offered this one's draft too, and cannot tell that it is still needed.
    this.#removals = new BroadcastChannel(REMOVALS);
    this.#removals.onmessage = ({ data: id }) => {
      if (id === editor.workId.value) this.#keep();
      else this.putAside({ id });
    };
    const listeners = new AbortController();
    const { signal } = listeners;
    document.addEventListener("visibilitychange", () => this.#flush(), { signal });
    addEventListener("beforeunload", (event) => {
      if (!editor.isUnsaved.value) return;
      // The question holds the page up, and with it the Stop button.
      editor.transport.media.pause();
      this.#flush();
      event.preventDefault();
    }, { signal });

    const stopWatching = effect(() => {
      this.isKept.value = false;
      if (!editor.isUnsaved.value) return void this.#forget(editor.workId.value);
      void editor.script.value;
      this.#timer ??= setTimeout(() => this.#keep(), KEEP_WITHIN_MS);
    });
    return () => {
      this.#flush();
      stopWatching();
      listeners.abort();
      this.#removals?.close();
      this.#removals = undefined;
    };
  }

  async restore(offered: StoredDraft): Promise<void> {
    const editor = this.#editor;
    // Its own tab may have gone on working since it was offered.
    const draft = await getDraft(offered.id).catch(() => undefined) ?? offered;
    if (!editor.mayReplace()) return;
    editor.open(scriptOfDraft(draft), draft.origin, { isUnsaved: true });
    editor.transport.goTo(draft.playheadMs);
    // It is kept under a new id first, so that two tabs never write to one draft.
    if (await this.#keep()) await this.discard(draft);
  }

  async discard(draft: StoredDraft): Promise<void> {
    await this.#forget(draft.id);
    this.#removals?.postMessage(draft.id);
    this.putAside(draft);
  }

  /** Stops offering a draft until the editor is next opened. */
  putAside({ id }: Pick<StoredDraft, "id">): void {
    this.#asideIds.add(id);
    this.#earlier.value = this.#earlier.value.filter((draft) => draft.id !== id);
  }

  /** Where the storage fails there is nothing to offer. */
  async #list(): Promise<void> {
    const drafts = await listDrafts().catch(() => []);
    const ownId = this.#editor.workId.value;
    this.#earlier.value = drafts.filter(({ id }) => id !== ownId && !this.#asideIds.has(id));
  }

  /** Where the storage fails there is no draft to forget. */
  #forget(id: string): Promise<void> {
    return deleteDraft(id).catch(() => {});
  }

  #flush(): void {
    if (this.#timer !== undefined) this.#keep();
  }

  /** Gives whether a draft was written. */
  async #keep(): Promise<boolean> {
    const editor = this.#editor;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!editor.isUnsaved.value) return false;
    const script = editor.script.value;
    try {
      await putDraft({
        id: editor.workId.value,
        keptAt: Date.now(),
        origin: editor.origin.value,
        playheadMs: editor.transport.frameMs(),
        ...storableScript(script),
      });
      this.isKept.value = script === editor.script.value;
      return true;
    } catch {
      editor.say("warning", "This browser does not keep a draft: its storage is off or full.");
      return false;
    }
  }
}
