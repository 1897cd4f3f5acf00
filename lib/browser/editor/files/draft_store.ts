import { withAllActions } from "../../../script/editing/axes.ts";
import {
  type CompactActions,
  compactActions,
  expandActions,
} from "../../../script/editing/compact_actions.ts";
import { allActions } from "../../../script/model/axes.ts";
import type { Funscript } from "../../../script/model/types.ts";
import type { Origin } from "./origin.ts";

const DATABASE = { name: "scriptdeck.editor", version: 1, store: "drafts" };

/** Unsaved work, as the browser keeps it. Drafts outlive a release, so only add to this. */
export interface StoredDraft {
  id: string;
  /** Unix time in ms. */
  keptAt: number;
  origin: Origin;
  playheadMs: number;
  /** The script without its actions, and the actions of each axis. */
  outline: Funscript;
  axes: CompactActions[];
}

export function storableScript(script: Funscript): Pick<StoredDraft, "outline" | "axes"> {
  const all = allActions(script);
  return { outline: withAllActions(script, all.map(() => [])), axes: all.map(compactActions) };
}

export function scriptOfDraft({ outline, axes }: StoredDraft): Funscript {
  return withAllActions(outline, axes.map(expandActions));
}

/** Every draft, the newest first. */
export async function listDrafts(): Promise<StoredDraft[]> {
  const drafts: StoredDraft[] = await inStore("readonly", (store) => store.getAll());
  return drafts.sort((a, b) => b.keptAt - a.keptAt);
}

export async function putDraft(draft: StoredDraft): Promise<void> {
  await inStore("readwrite", (store) => store.put(draft));
}

export function deleteDraft(id: string): Promise<void> {
  return inStore("readwrite", (store) => store.delete(id));
}

let connection: Promise<IDBDatabase> | undefined;

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE.name, DATABASE.version);
    request.onupgradeneeded = () =>
      request.result.createObjectStore(DATABASE.store, { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Makes one request, and resolves once it is committed. Requests run in the order of the calls. */
async function inStore<T>(
  mode: IDBTransactionMode,
  makeRequest: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  connection ??= connect();
  try {
    const transaction = (await connection).transaction(DATABASE.store, mode);
    const request = makeRequest(transaction.objectStore(DATABASE.store));
    transaction.commit();
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } catch (error) {
    // Browsers close a connection when the site's data is cleared.
    connection = undefined;
    throw error;
  }
}
