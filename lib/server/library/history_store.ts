import type { Database } from "../database/database.ts";
import type { Queries } from "../database/schema.ts";
import type { History, StoredVideo } from "./model.ts";
import { historyColumns, toHistory } from "./rows.ts";

const NONE: History = Object.freeze({});

/** What the user did with each video. The admin and every pass share it, as screens of one user. */
export class HistoryStore {
  readonly #db: Database;
  #byVideo = new Map<string, History>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Reads it from the database, where `import` may have changed it. */
  async load(): Promise<void> {
    // Taking a turn among the writes, it can miss none of them.
    const rows = await this.#db.write((db) =>
      db.selectFrom("library_history").selectAll().execute()
    );
    this.#byVideo = new Map(rows.map((row) => [row.video_id, toHistory(row)]));
  }

  of({ id }: StoredVideo): Readonly<History> {
    return this.#byVideo.get(id) ?? NONE;
  }

  has({ id }: StoredVideo): boolean {
    return this.#byVideo.has(id);
  }

  /** Sets the fields that `changes` has. One that is there but undefined is cleared. */
  async update(video: StoredVideo, changes: History): Promise<void> {
    if (!Object.keys(changes).length) return;
    await this.#db.write((db) => writeHistory(db, video.id, changes));
    this.#byVideo.set(video.id, { ...this.of(video), ...changes });
  }

  /** Forgets what was played, when and how far. What the user chose stays. */
  async forgetPlays(): Promise<void> {
    await this.#db.write((db) =>
      db.updateTable("library_history").set({ position_ms: null, played_at: null }).execute()
    );
    await this.load();
  }
}

/** Writes the fields that `changes` has, of which there must be one. */
export async function writeHistory(db: Queries, videoId: string, changes: History): Promise<void> {
  const columns = historyColumns(changes);
  await db.insertInto("library_history").values({ ...columns, video_id: videoId })
    .onConflict((conflict) => conflict.column("video_id").doUpdateSet(columns)).execute();
}
