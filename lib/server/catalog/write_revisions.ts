import type { Credits } from "../../script/model/credits.ts";
import { LIMITS } from "../../script/model/limits.ts";
import type { Queries } from "../database/schema.ts";
import { Refusal } from "../http/refusal.ts";
import type { Content, Entry, Revision, RevisionSummary } from "./entry.ts";
import { creditsAfterRevision, creditsAfterUndo, creditsIn, pickCredits } from "./credits.ts";
import { noSuchRevision } from "./refusals.ts";
import {
  deleteFiles,
  deletePastRevision,
  insertFiles,
  insertPastRevision,
  listPastRevisions,
  pickRevision,
  selectPastRevision,
  toRevision,
} from "./revision_rows.ts";
import { type EntryRow, indexBytes, labelColumns, revisionColumns, toEntry } from "./rows.ts";
import { reindex } from "./search_index.ts";
import { addToTotal, entryRow } from "./write_entries.ts";

// These run in a transaction that has the turn to write.

/** Makes `content` an entry's newest revision, and keeps the one before it. */
export async function addRevision(
  db: Queries,
  id: string,
  content: Content,
  note: string,
): Promise<Entry> {
  const row = await entryRow(db, id);
  const past = await listPastRevisions(db, id);
  if (past.length + 1 >= LIMITS.revisions) {
    const message = `A script may have ${LIMITS.revisions} revisions. Delete an old one first.`;
    throw new Refusal(413, "too_many_revisions", message);
  }
  const { thumbnail } = await db.selectFrom("script_details").select("thumbnail")
    .where("script_id", "=", id).executeTakeFirstOrThrow();
  const entry = toEntry(row);
  const superseded = { ...pickRevision(entry), lastCredits: pickCredits(entry) };
  await insertPastRevision(db, id, superseded, thumbnail);

  const revision = row.last_revision + 1;
  const newest = toRevision(content, { revision, note, revisedAt: Date.now() });
  await addToTotal(db, newest.sizeBytes);
  await insertFiles(db, [{ id, revision, files: content.files }]);
  const credits = creditsAfterRevision(entry, content.details, await statedEarlier(db, id, past));
  await setNewest(db, row, newest, content.thumbnail, credits);
  return toEntry(await entryRow(db, id));
}

/** Deletes a revision. If it is the newest, the one before it takes its place. */
export async function deleteRevision(db: Queries, id: string, revision: number): Promise<void> {
  const row = await entryRow(db, id);
  const past = await listPastRevisions(db, id);
  const deleted = [toEntry(row), ...past].find((other) => other.revision === revision);
  if (!deleted) throw noSuchRevision(revision);
  if (!past.length) {
    const message = "That is the script's only revision. To remove it, delete the script.";
    throw new Refusal(409, "only_revision", message);
  }
  await addToTotal(db, -deleted.sizeBytes);
  await deleteFiles(db, { id, revision });
  if (revision !== row.revision) return await deletePastRevision(db, { id, revision });

  const place = { id, revision: past[0].revision };
  const previous = (await selectPastRevision(db, place))!;
  await deletePastRevision(db, place);
  const credits = creditsAfterUndo(toEntry(row), past[0].lastCredits);
  await setNewest(db, row, previous, previous.thumbnail, credits);
}

/** The credits that the files of these past revisions state. */
function statedEarlier(db: Queries, id: string, past: RevisionSummary[]): Promise<Credits[]> {
  return Array.fromAsync(past, async ({ revision }) => {
    const { details } = (await selectPastRevision(db, { id, revision }))!;
    return creditsIn(details);
  });
}

async function setNewest(
  db: Queries,
  row: EntryRow,
  newest: Revision,
  thumbnail: Uint8Array,
  credits: Credits,
): Promise<void> {
  const labels = labelColumns({ ...toEntry(row), ...credits }, newest.details);
  await addToTotal(db, indexBytes(labels) - indexBytes(row));
  await db.updateTable("scripts").set({
    ...labels,
    ...revisionColumns(newest),
    last_revision: Math.max(row.last_revision, newest.revision),
    size_bytes: newest.sizeBytes + indexBytes(labels),
  }).where("id", "=", row.id).execute();
  await db.updateTable("script_details").set({ details: JSON.stringify(newest.details), thumbnail })
    .where("script_id", "=", row.id).execute();
  await reindex(db, [row], [{ ...row, ...labels }]);
}
