import * as v from "valibot";
import { InputError } from "../../script/model/input_error.ts";
import { parseJson } from "../../script/formats/text/parse_json.ts";
import type { Database } from "../database/database.ts";
import type { Queries } from "../database/schema.ts";
import { HISTORY_FIELDS, NAME } from "./history_changes.ts";
import { writeHistory } from "./history_store.ts";
import type { History, StoredVideo } from "./model.ts";
import { toHistory, toVideo, videoRow } from "./rows.ts";
import { matchVideos } from "./scan/match_videos.ts";

/** The file in an export that holds the library's history. */
export const HISTORY_FILE = "library.json";
const VERSION = 1;

const NUMBER = v.pipe(v.number(), v.finite());
const RECORD = v.object({
  id: v.pipe(v.string(), v.regex(/^[\da-f]{16}$/)),
  root: NAME,
  path: NAME,
  sizeBytes: NUMBER,
  modifiedAt: NUMBER,
  addedAt: NUMBER,
  fingerprint: v.optional(NAME),
  history: v.object({
    ...HISTORY_FIELDS,
    playedAt: v.optional(NUMBER),
    projection: v.optional(NAME),
    pairs: v.optional(v.array(v.object({ hash: NAME, location: NAME }))),
  }),
});

/** A video that has a history, with enough of it to know its file again on another computer. */
export type HistoryRecord = v.InferOutput<typeof RECORD>;

export async function readHistoryRecords(database: Database): Promise<HistoryRecord[]> {
  const rows = await database.read((db) =>
    db.selectFrom("library_videos").innerJoin("library_history", "video_id", "id").selectAll()
      .orderBy("root").orderBy("path").execute()
  );
  return rows.map((row) => {
    const { status: _status, facts: _facts, ...video } = toVideo(row);
    return { ...video, history: toHistory(row) };
  });
}

export function formatHistoryFile(videos: readonly HistoryRecord[]): string {
  return `${JSON.stringify({ version: VERSION, videos }, null, 1)}\n`;
}

/** Throws an `InputError` that says what is wrong with it. */
export function parseHistoryFile(text: string): HistoryRecord[] {
  const json = parseJson(text);
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json)) {
    throw new InputError("unknown_format", "It is from a newer Scriptdeck. Upgrade Scriptdeck.");
  }
  const result = v.safeParse(
    v.object({ version: v.literal(VERSION), videos: v.array(RECORD) }),
    json,
  );
  if (result.success) return result.output.videos;
  const place = v.getDotPath(result.issues[0]) ?? "Its content";
  throw new InputError("unknown_format", `${place} is not as an export writes it.`);
}

/**
 * Gives each video its history, whole or not at all. What a video already has stays. One that the
 * index lacks is added as missing, and the next scan finds it as it would after a move.
 */
export function restoreHistory(
  database: Database,
  records: readonly HistoryRecord[],
): Promise<void> {
  return database.write(async (db) => {
    const known = (await db.selectFrom("library_videos").selectAll().execute()).map(toVideo);
    const knownIds = new Set(known.map(({ id }) => id));
    const recordIds = new Set(records.map(({ id }) => id));
    const matches = matchVideos(
      known.filter(({ id }) => !recordIds.has(id)),
      records.filter(({ id }) => !knownIds.has(id)),
    );
    for (const record of records) {
      const id = matches.get(record)?.id ?? record.id;
      if (!knownIds.has(id)) await addMissingVideo(db, { ...record, status: "missing" });
      knownIds.add(id);
      await fillHistory(db, id, record.history);
    }
  });
}

async function addMissingVideo(db: Queries, video: StoredVideo): Promise<void> {
  await db.insertInto("library_videos").values(videoRow(video)).execute();
}

async function fillHistory(db: Queries, videoId: string, history: History): Promise<void> {
  const row = await db.selectFrom("library_history").selectAll().where("video_id", "=", videoId)
    .executeTakeFirst();
  const own = row ? toHistory(row) : {};
  const lacking = Object.entries(history).filter(([name]) =>
    own[name as keyof History] === undefined
  );
  if (lacking.length) await writeHistory(db, videoId, Object.fromEntries(lacking));
}
