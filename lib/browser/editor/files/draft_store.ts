import { withAllActions } from "../../../script/editing/axes.ts";
import {
  type CompactActions,
  compactActions,
  expandActions,
} from "../../../script/editing/compact_actions.ts";
import { allActions } from "../../../script/model/axes.ts";
import type { Funscript } from "../../../script/model/types.ts";
import { objectStore } from "../../dom/object_store.ts";
import type { Origin } from "./origin.ts";

const inStore = objectStore("scriptdeck.editor", "drafts", { keyPath: "id" });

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

export function getDraft(id: string): Promise<StoredDraft | undefined> {
  return inStore("readonly", (store) => store.get(id));
}

export async function putDraft(draft: StoredDraft): Promise<void> {
  await inStore("readwrite", (store) => store.put(draft));
}

export function deleteDraft(id: string): Promise<void> {
  return inStore("readwrite", (store) => store.delete(id));
}
