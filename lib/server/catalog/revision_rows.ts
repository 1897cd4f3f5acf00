import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { inParts } from "../database/many_rows.ts";
import type { Queries } from "../database/schema.ts";
import type { Content, Revision, RevisionLabel, RevisionSummary, Superseded } from "./entry.ts";
import { contentBytes } from "./rows.ts";

/**
 * Each revision has a range of positions in `script_files`, so no file moves when another revision
 * becomes the newest. No upload has more files than this. Changing it takes a migration.
 */
const POSITIONS = 1000;

/** A revision of the entry with this id. */
interface Place {
  id: string;
  revision: number;
}

export function toRevision(content: Content, label: RevisionLabel): Revision {
  const { revision, note, revisedAt } = label;
  return pickRevision({ ...content, revision, note, revisedAt, sizeBytes: contentBytes(content) });
}

/** The fields of a revision among those of an entry. */
export function pickRevision(source: Revision): Revision {
  const { revision, note, revisedAt, sizeBytes, contentHash, motionHash } = source;
  const { stats, liveliest, details } = source;
  return {
    revision,
    note,
    revisedAt,
    sizeBytes,
    contentHash,
    motionHash,
    stats,
    liveliest,
    details,
  };
}

function positionsOf(revision: number): { first: number; end: number } {
  return { first: POSITIONS * (revision - 1), end: POSITIONS * revision };
}

export async function insertFiles(
  db: Queries,
  revisions: readonly (Place & Pick<Content, "files">)[],
): Promise<void> {
  const rows = revisions.flatMap(({ id, revision, files }) =>
    files.map(({ name, bytes }, i) => ({
      script_id: id,
      position: positionsOf(revision).first + i,
      name,
      bytes,
    }))
  );
  for (const part of inParts(rows)) await db.insertInto("script_files").values(part).execute();
}

/** The files of a revision, the main one first; none when it has been deleted. */
export async function selectFiles(
  db: Queries,
  { id, revision, details }: Place & Pick<Revision, "details">,
): Promise<ScriptFile[]> {
  const { first, end } = positionsOf(revision);
  const files = await db.selectFrom("script_files").select(["name", "bytes"])
    .where("script_id", "=", id).where("position", ">=", first).where("position", "<", end)
    .orderBy("position").$castTo<ScriptFile>().execute();
  return files.map((file, i) => ({ ...file, format: details.files[i].format }));
}

export async function deleteFiles(db: Queries, { id, revision }: Place): Promise<void> {
  const { first, end } = positionsOf(revision);
  await db.deleteFrom("script_files").where("script_id", "=", id)
    .where("position", ">=", first).where("position", "<", end).execute();
}

export async function insertPastRevision(
  db: Queries,
  id: string,
  { details, ...summary }: Revision & Superseded,
  thumbnail: Uint8Array,
): Promise<void> {
  await db.insertInto("past_revisions").values({
    script_id: id,
    revision: summary.revision,
    content_hash: summary.contentHash,
    size_bytes: summary.sizeBytes,
    summary: JSON.stringify(summary),
    details: JSON.stringify(details),
    thumbnail,
  }).execute();
}

/** A revision other than the newest. */
export async function selectPastRevision(
  db: Queries,
  { id, revision }: Place,
): Promise<(Revision & Pick<Content, "thumbnail">) | undefined> {
  const row = await db.selectFrom("past_revisions").select(["summary", "details", "thumbnail"])
    .where("script_id", "=", id).where("revision", "=", revision).executeTakeFirst();
  if (!row) return undefined;
  return { ...JSON.parse(row.summary), details: JSON.parse(row.details), thumbnail: row.thumbnail };
}

/** Every revision of an entry but the newest, the later ones first. */
export async function listPastRevisions(db: Queries, id: string): Promise<RevisionSummary[]> {
  const rows = await db.selectFrom("past_revisions").select("summary").where("script_id", "=", id)
    .orderBy("revision", "desc").execute();
  return rows.map(({ summary }) => JSON.parse(summary));
}

export async function deletePastRevision(db: Queries, { id, revision }: Place): Promise<void> {
  await db.deleteFrom("past_revisions").where("script_id", "=", id).where("revision", "=", revision)
    .execute();
}
