import { createHash } from "node:crypto";
import type { Schema } from "../database/schema.ts";
import {
  type DiskFile,
  type History,
  locationOf,
  type ScriptSource,
  type StoredVideo,
} from "./model.ts";

type VideoRow = Schema["library_videos"];
type SourceRow = Schema["library_files"];
type HistoryRow = Schema["library_history"];
type FileColumns = Pick<VideoRow, "root" | "path" | "size_bytes" | "modified_at">;

function fileColumns({ root, path, sizeBytes, modifiedAt }: DiskFile): FileColumns {
  return { root, path, size_bytes: sizeBytes, modified_at: modifiedAt };
}

export function videoRow(video: StoredVideo): VideoRow {
  return {
    ...fileColumns(video),
    id: video.id,
    added_at: video.addedAt,
    status: video.status,
    fingerprint: video.fingerprint ?? null,
    facts: video.facts ? JSON.stringify(video.facts) : null,
  };
}

export function toVideo(row: VideoRow): StoredVideo {
  return {
    root: row.root,
    path: row.path,
    sizeBytes: row.size_bytes,
    modifiedAt: row.modified_at,
    id: row.id,
    addedAt: row.added_at,
    status: row.status,
    fingerprint: row.fingerprint ?? undefined,
    facts: row.facts ? JSON.parse(row.facts) : undefined,
  };
}

/** A path can be longer than what PostgreSQL takes as a key. */
export function sourceId(source: DiskFile): string {
  return createHash("sha1").update(locationOf(source)).digest("hex");
}

export function sourceRow(source: ScriptSource): SourceRow {
  return { ...fileColumns(source), id: sourceId(source), scripts: JSON.stringify(source.scripts) };
}

export function toSource(row: SourceRow): ScriptSource {
  const { root, path, size_bytes: sizeBytes, modified_at: modifiedAt } = row;
  return { root, path, sizeBytes, modifiedAt, scripts: JSON.parse(row.scripts) };
}

/** The columns of the fields that `changes` has. One that is there but undefined becomes null. */
export function historyColumns(changes: History): Partial<HistoryRow> {
  const { positionMs, playedAt, favourite, variant, preset, offsetMs, projection, pairs } = changes;
  return {
    ..."positionMs" in changes && { position_ms: positionMs ?? null },
    ..."playedAt" in changes && { played_at: playedAt ?? null },
    ..."favourite" in changes && { favourite: favourite ? 1 : null },
    ..."variant" in changes && { variant: variant ?? null },
    ..."preset" in changes && { preset: preset ?? null },
    ..."offsetMs" in changes && { offset_ms: offsetMs ?? null },
    ..."projection" in changes && { projection: projection ?? null },
    ..."pairs" in changes && { pairs: pairs?.length ? JSON.stringify(pairs) : null },
  };
}

export function toHistory(row: HistoryRow): History {
  return {
    positionMs: row.position_ms ?? undefined,
    playedAt: row.played_at ?? undefined,
    favourite: row.favourite ? true : undefined,
    variant: row.variant ?? undefined,
    preset: row.preset ?? undefined,
    offsetMs: row.offset_ms ?? undefined,
    projection: row.projection ?? undefined,
    pairs: row.pairs ? JSON.parse(row.pairs) : undefined,
  };
}
