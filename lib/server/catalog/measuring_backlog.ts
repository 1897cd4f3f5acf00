import { setTimeout as sleep } from "node:timers/promises";
import { MEGABYTE } from "../../script/model/limits.ts";
import type { Database } from "../database/database.ts";
import { updateScripts } from "../database/many_rows.ts";
import type { Queries } from "../database/schema.ts";
import type { WorkQueue } from "../work/work_queue.ts";
import type { Entry } from "./entry.ts";
import type { measureStored } from "./measure_script.ts";
import { selectFiles } from "./revision_rows.ts";
import { toEntry } from "./rows.ts";
import { addToTotal, selectEntries } from "./write_entries.ts";

/** Small enough that no page waits long for a batch to be read or written. */
const BATCH = { scripts: 100, bytes: 2 * MEGABYTE };
const RETRY_MS = 30_000;
const MEASURED_COLUMNS = {
  motion_hash: "text",
  moving_share: "double precision",
  liveliest: "text",
} as const;

/**
 * Measures, while the server runs, the scripts that were stored before schema version 3. Reading
 * them all could take far longer than a start may. The newest go first, as lists show them first.
 */
export class MeasuringBacklog {
  readonly #db: Database;
  readonly #work: WorkQueue;
  readonly #stop = new AbortController();
  #running?: Promise<void>;

  constructor(db: Database, work: WorkQueue) {
    this.#db = db;
    this.#work = work;
  }

  /** Starts, unless it has. It ends when every script is measured, and never fails. */
  run(): Promise<void> {
    return this.#running ??= this.#measureAll().finally(() => this.#running = undefined);
  }

  /** Waits up to `limitMs` for the end, and tells how many scripts are still to be measured. */
  async catchUp(limitMs: number): Promise<number> {
    const timeUp = Promise.withResolvers<void>();
    const timer = setTimeout(timeUp.resolve, limitMs);
    await Promise.race([this.run(), timeUp.promise]);
    clearTimeout(timer);
    const { left } = await this.#db.read((db) =>
      db.selectFrom("scripts").select(db.fn.countAll().as("left")).where("motion_hash", "is", null)
        .executeTakeFirstOrThrow()
    );
    return Number(left);
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await this.#running;
  }

  async #measureAll(): Promise<void> {
    const { signal } = this.#stop;
    while (!signal.aborted) {
      const startedAt = performance.now();
      let pauseMs = RETRY_MS;
      try {
        if (!await this.#measureBatch()) return;
        // Half of the time is left to pages.
        pauseMs = performance.now() - startedAt;
      } catch (error) {
        if (!signal.aborted) console.error(`Measuring older scripts will go on later. ${error}`);
      }
      await sleep(pauseMs, undefined, { signal }).catch(() => {});
    }
  }

  /** False when there was nothing left. */
  async #measureBatch(): Promise<boolean> {
    const entries = await this.#db.read(nextBatch);
    if (!entries.length) return false;
    const stored = await this.#db.read((db) =>
      Array.fromAsync(entries, (entry) => selectFiles(db, entry))
    );
    const results = await this.#work.run("measureStored", { stored }, this.#stop.signal);
    await this.#db.write((db) => save(db, entries, results));
    return true;
  }
}

async function nextBatch(db: Queries): Promise<Entry[]> {
  const rows = await selectEntries(db).where("motion_hash", "is", null)
    .orderBy("motion_hash", "desc").orderBy("seq", "desc").limit(BATCH.scripts).execute();
  let bytes = 0;
  return rows.filter((row, i) => (bytes += row.size_bytes) <= BATCH.bytes || !i).map(toEntry);
}

async function save(
  db: Queries,
  entries: Entry[],
  results: ReturnType<typeof measureStored>[],
): Promise<void> {
  await addToTotal(db, 0);
  const current = await db.selectFrom("scripts").select(["seq", "id", "revision"])
    .where("id", "in", entries.map(({ id }) => id)).execute();
  const rows = [];
  for (const { seq, id, revision } of current) {
    const index = entries.findIndex((entry) => entry.id === id && entry.revision === revision);
    if (index < 0) continue;
    const { motionHash, stats, liveliest, findings, thumbnail } = results[index] ?? {};
    rows.push({
      seq,
      // A script that cannot be read is the same as no other.
      motion_hash: motionHash ?? id,
      moving_share: stats?.movingShare ?? null,
      liveliest: liveliest ? JSON.stringify(liveliest) : null,
    });
    if (!findings) continue;
    const details = JSON.stringify({ ...entries[index].details, findings });
    await db.updateTable("script_details").set({ details, thumbnail }).where("script_id", "=", id)
      .execute();
  }
  await updateScripts(db, MEASURED_COLUMNS, rows);
}
