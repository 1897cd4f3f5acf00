import { type SelectQueryBuilder, sql } from "kysely";
import { inParts, updateScripts } from "../database/many_rows.ts";
import type { Queries, Schema } from "../database/schema.ts";
import type { Upload } from "./describe_upload.ts";
import type { Content, Entry, Identity, Labels, RevisionLabel, Superseded } from "./entry.ts";
import { noSuchScript } from "./refusals.ts";
import { insertFiles, insertPastRevision, toRevision } from "./revision_rows.ts";
import { type EntryRow, indexBytes, labelColumns, revisionColumns, toEntry } from "./rows.ts";
import { type Indexed, reindex } from "./search_index.ts";

// These run in a transaction that has the turn to write.

const INDEXED = ["seq", "visibility", "search_text", "tags"] as const;
const EDITED_COLUMNS = {
  title: "text",
  tags: "text",
  visibility: "text",
  description: "text",
  creator: "text",
  performers: "text",
  video_url: "text",
  sort_title: "text",
  search_text: "text",
  tag_keys: "text",
  token_hash: "text",
  size_bytes: "integer",
} as const;

/** What is needed to store a script. */
export interface NewEntry {
  upload: Upload;
  identity: Identity;
  /** For one that is restored from an export. Without it, the upload is revision 1. */
  history?: History;
}

/** Which revision an upload is, and what came before it. */
export interface History extends RevisionLabel {
  lastRevision: number;
  past: (RevisionLabel & Content & Superseded)[];
}

export type Changes = Partial<Labels & Pick<Identity, "tokenHash">>;

export function selectEntries(
  db: Queries,
): SelectQueryBuilder<Schema, "scripts" | "script_details", EntryRow> {
  return db.selectFrom("scripts").innerJoin("script_details", "script_id", "id")
    .selectAll("scripts").select("details");
}

export async function entryRow(db: Queries, id: string): Promise<EntryRow> {
  const row = await selectEntries(db).where("id", "=", id).executeTakeFirst();
  if (!row) throw noSuchScript();
  return row;
}

/** Gives the new total of stored bytes. It also takes the turn to write, until the commit. */
export async function addToTotal(db: Queries, bytes: number): Promise<number> {
  const [total] = await db.updateTable("totals").set({ size_bytes: sql`size_bytes + ${bytes}` })
    .returningAll().execute();
  return total.size_bytes;
}

export async function insertEntries(db: Queries, items: readonly NewEntry[]): Promise<void> {
  const added: Indexed[] = [];
  for (const part of inParts(items)) {
    const rows = part.map(toRow);
    await addToTotal(db, rows.reduce((size, row) => size + row.size_bytes, 0));
    added.push(...await db.insertInto("scripts").values(rows).returning(INDEXED).execute());
    await db.insertInto("script_details").values(
      part.map(({ upload: { details, thumbnail }, identity }) => ({
        script_id: identity.id,
        details: JSON.stringify(details),
        thumbnail,
      })),
    ).execute();
  }
  await insertFiles(
    db,
    items.map(({ upload: { files }, identity: { id }, history }) => ({
      id,
      revision: history?.revision ?? 1,
      files,
    })),
  );
  for (const { identity: { id }, history } of items) {
    for (const past of history?.past ?? []) {
      const revision = { ...toRevision(past, past), lastCredits: past.lastCredits };
      await addToTotal(db, revision.sizeBytes);
      await insertPastRevision(db, id, revision, past.thumbnail);
      await insertFiles(db, [{ id, ...past }]);
    }
  }
  await reindex(db, [], added);
}

function toRow({ upload, identity, history }: NewEntry): Omit<EntryRow, "seq" | "details"> {
  const first = { revision: 1, note: "", revisedAt: identity.createdAt };
  const revision = toRevision(upload, history ?? first);
  const labels = labelColumns(upload.labels, upload.details);
  return {
    ...labels,
    ...revisionColumns(revision),
    id: identity.id,
    token_hash: identity.tokenHash,
    owner_hash: identity.ownerHash,
    created_at: identity.createdAt,
    last_revision: history?.lastRevision ?? 1,
    size_bytes: revision.sizeBytes + indexBytes(labels),
  };
}

/** Gives each entry the changes that `change` works out for it. Tells how many then differ. */
export async function updateEntries(
  db: Queries,
  ids: readonly string[],
  change: (entry: Entry) => Changes,
): Promise<number> {
  const before: Indexed[] = [];
  const after: Indexed[] = [];
  for (const part of inParts(ids)) {
    const changed: EntryRow[] = [];
    let growth = 0;
    for (const row of await selectEntries(db).where("id", "in", part).execute()) {
      const stored = toEntry(row);
      const entry = { ...stored, ...change(stored) };
      const labels = labelColumns(entry, entry.details);
      const size_bytes = entry.sizeBytes + indexBytes(labels);
      const updated = { ...row, ...labels, token_hash: entry.tokenHash, size_bytes };
      const columns = Object.keys(EDITED_COLUMNS) as (keyof typeof EDITED_COLUMNS)[];
      if (columns.every((name) => updated[name] === row[name])) continue;
      growth += size_bytes - row.size_bytes;
      changed.push(updated);
      before.push(indexedPart(row));
      after.push(indexedPart(updated));
    }
    await addToTotal(db, growth);
    await updateScripts(db, EDITED_COLUMNS, changed);
  }
  await reindex(db, before, after);
  return after.length;
}

function indexedPart({ seq, visibility, search_text, tags }: Indexed): Indexed {
  return { seq, visibility, search_text, tags };
}

/** Deletes entries with all their revisions, and tells how many there were. */
export async function deleteEntries(db: Queries, ids: readonly string[]): Promise<number> {
  const removed: Indexed[] = [];
  for (const part of inParts(ids)) {
    const past = await db.deleteFrom("past_revisions").where("script_id", "in", part)
      .returning("size_bytes").execute();
    const rows = await db.deleteFrom("scripts").where("id", "in", part)
      .returning([...INDEXED, "size_bytes"]).execute();
    await addToTotal(db, -[...past, ...rows].reduce((size, row) => size + row.size_bytes, 0));
    removed.push(...rows);
  }
  await reindex(db, removed, []);
  return removed.length;
}
