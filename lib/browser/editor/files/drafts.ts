import { computed, effect, signal } from "@preact/signals";
import type { Editor } from "../editor.ts";
import {
  deleteDraft,
  listDrafts,
  putDraft,
  scriptOfDraft,
  storableScript,
  type StoredDraft,
} from "./draft_store.ts";
import { isSameOrigin, NEW_ORIGIN } from "./origin.ts";

/** A change waits this long, however many follow it, before the draft is written. */
const KEEP_WITHIN_MS = 800;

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
  #timer?: ReturnType<typeof setTimeout>;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Gives a function that ends it. */
  start(): () => void {
    const editor = this.#editor;
    listDrafts().then((drafts) => this.#earlier.value = drafts, () => {});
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
    };
  }

  async restore(draft: StoredDraft): Promise<void> {
    const editor = this.#editor;
    if (!editor.mayReplace()) return;
    editor.open(scriptOfDraft(draft), draft.origin, { isUnsaved: true });
    editor.transport.goTo(draft.playheadMs);
    // It is kept under a new id first, so that two tabs never write to one draft.
    if (await this.#keep()) await this.discard(draft);
  }

  async discard(draft: StoredDraft): Promise<void> {
    await this.#forget(draft.id);
    this.putAside(draft);
  }

  /** Stops offering a draft until the editor is next opened. */
  putAside({ id }: StoredDraft): void {
    this.#earlier.value = this.#earlier.value.filter((draft) => draft.id !== id);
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
