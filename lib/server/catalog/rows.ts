import type { Insertable, Selectable } from "kysely";
import type { Upload } from "./describe_upload.ts";
import type { Details, Entry, Identity, Labels, Summary } from "./entry.ts";
import type { Schema } from "../database/schema.ts";
import { type SearchColumns, searchColumns } from "./search_keys.ts";

type Row = Selectable<Schema["scripts"]>;

export const SUMMARY_COLUMNS = [
  "id",
  "title",
  "tags",
  "visibility",
  "created_at",
  "actions",
  "duration_ms",
  "average_speed",
  "max_speed",
  "axes",
] as const;

export type SummaryRow = Pick<Row, typeof SUMMARY_COLUMNS[number]>;

/** Roughly what a row takes in the search index. A small file can have much text. */
export function indexBytes({ search_text }: Pick<Row, "search_text">): number {
  return 60 * search_text.length;
}

export function toSummary(row: SummaryRow): Summary {
  return {
    id: row.id,
    title: row.title,
    tags: JSON.parse(row.tags),
    visibility: row.visibility,
    createdAt: row.created_at,
    stats: {
      actions: row.actions,
      durationMs: row.duration_ms,
      averageSpeed: row.average_speed,
      averageIntensity: row.average_speed / 2,
      maxSpeed: row.max_speed,
      axes: JSON.parse(row.axes),
    },
  };
}

export function toEntry(row: Row & { details: string }): Entry {
  const { token_hash: tokenHash, owner_hash: ownerHash } = row;
  return {
    ...toSummary(row),
    tokenHash,
    ownerHash,
    sizeBytes: row.size_bytes,
    details: JSON.parse(row.details),
  };
}

/** The columns that change when an entry is edited. */
export function labelColumns(
  labels: Labels,
  details: Details,
): SearchColumns & Pick<Row, "title" | "tags" | "visibility"> {
  const { title, tags, visibility } = labels;
  return { title, tags: JSON.stringify(tags), visibility, ...searchColumns(labels, details) };
}

export function toRow(
  { labels, stats, details, contentHash, files, thumbnail }: Upload,
  identity: Identity,
): Insertable<Schema["scripts"]> {
  const columns = labelColumns(labels, details);
  const derivedBytes = thumbnail.length + JSON.stringify(details).length + indexBytes(columns);
  return {
    ...columns,
    id: identity.id,
    token_hash: identity.tokenHash,
    owner_hash: identity.ownerHash,
    created_at: identity.createdAt,
    content_hash: contentHash,
    size_bytes: files.reduce((size, { bytes }) => size + bytes.length, derivedBytes),
    actions: stats.actions,
    duration_ms: stats.durationMs,
    average_speed: stats.averageSpeed,
    max_speed: stats.maxSpeed,
    axes: JSON.stringify(stats.axes),
  };
}
