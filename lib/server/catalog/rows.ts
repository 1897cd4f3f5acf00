import type { Selectable } from "kysely";
import type { Schema } from "../database/schema.ts";
import type { Content, Details, Entry, Labels, Revision, Summary } from "./entry.ts";
import { nameKey, type SearchColumns, searchColumns } from "./search_keys.ts";

export type Row = Selectable<Schema["scripts"]>;
/** A row of `scripts` with the details of its newest revision. */
export type EntryRow = Row & { details: string };

const LABEL_COLUMNS = [
  "title",
  "tags",
  "visibility",
  "description",
  "creator",
  "performers",
  "video_url",
] as const;
const FIGURE_COLUMNS = [
  "actions",
  "duration_ms",
  "average_speed",
  "max_speed",
  "moving_share",
  "axes",
  "liveliest",
] as const;
export const SUMMARY_COLUMNS = [
  "id",
  "created_at",
  "revision",
  ...LABEL_COLUMNS,
  ...FIGURE_COLUMNS,
] as const;

export type SummaryRow = Pick<Row, typeof SUMMARY_COLUMNS[number]>;
export type LabelColumns = SearchColumns & Pick<Row, typeof LABEL_COLUMNS[number]>;
type RevisionColumns = Omit<
  Row,
  | keyof LabelColumns
  | "seq"
  | "id"
  | "token_hash"
  | "owner_hash"
  | "created_at"
  | "last_revision"
  | "size_bytes"
>;

/** The most that a row takes in the search index. A small file can have much text. */
export function indexBytes({ search_text }: Pick<Row, "search_text">): number {
  return 60 * search_text.length;
}

/** What a revision with this content takes in the database. */
export function contentBytes({ files, thumbnail, details }: Content): number {
  const derivedBytes = thumbnail.length + JSON.stringify(details).length;
  return files.reduce((size, { bytes }) => size + bytes.length, derivedBytes);
}

export function toSummary(row: SummaryRow): Summary {
  return {
    id: row.id,
    title: row.title,
    tags: JSON.parse(row.tags),
    visibility: row.visibility,
    description: row.description,
    creator: row.creator,
    performers: JSON.parse(row.performers),
    videoUrl: row.video_url,
    createdAt: row.created_at,
    revision: row.revision,
    stats: {
      actions: row.actions,
      durationMs: row.duration_ms,
      averageSpeed: row.average_speed,
      averageIntensity: row.average_speed / 2,
      maxSpeed: row.max_speed,
      movingShare: row.moving_share ?? undefined,
      axes: JSON.parse(row.axes),
    },
    liveliest: row.liveliest === null ? undefined : JSON.parse(row.liveliest),
  };
}

export function toEntry(row: EntryRow): Entry {
  return {
    ...toSummary(row),
    tokenHash: row.token_hash,
    ownerHash: row.owner_hash,
    note: row.note,
    revisedAt: row.revised_at,
    newestRevision: row.revision,
    lastRevision: row.last_revision,
    sizeBytes: row.size_bytes - indexBytes(row),
    contentHash: row.content_hash,
    motionHash: row.motion_hash,
    details: JSON.parse(row.details),
  };
}

/** The columns that change when an entry is edited. Its files' names are searched too. */
export function labelColumns(labels: Labels, { files }: Pick<Details, "files">): LabelColumns {
  return {
    title: labels.title,
    tags: JSON.stringify(labels.tags),
    visibility: labels.visibility,
    description: labels.description,
    creator: labels.creator,
    performers: JSON.stringify(labels.performers),
    video_url: labels.videoUrl,
    ...searchColumns(labels, files.map(({ name }) => name)),
  };
}

/** The columns that change when another revision becomes the newest. */
export function revisionColumns(revision: Revision): RevisionColumns {
  const { stats, liveliest, details: { files: [mainFile] } } = revision;
  return {
    revision: revision.revision,
    note: revision.note,
    revised_at: revision.revisedAt,
    content_hash: revision.contentHash,
    motion_hash: revision.motionHash,
    name_key: nameKey(mainFile.name),
    format: mainFile.format ?? "",
    actions: stats.actions,
    duration_ms: stats.durationMs,
    average_speed: stats.averageSpeed,
    max_speed: stats.maxSpeed,
    moving_share: stats.movingShare ?? null,
    axes: JSON.stringify(stats.axes),
    liveliest: liveliest ? JSON.stringify(liveliest) : null,
  };
}
