import type { Database } from "../database/database.ts";
import type { Schema } from "../database/schema.ts";
import { collectGarbageIfGrown } from "../work/collect_garbage.ts";
import { inBatches } from "./in_batches.ts";
import {
  locationOf,
  type ScriptSource,
  shareRoots,
  type StoredVideo,
  type Video,
} from "./model.ts";
import { sourceId, sourceRow, toSource, toVideo, videoRow } from "./rows.ts";
import { rootLabels, withNames } from "./video_names.ts";

/**
 * The videos and script files that scans have found. The database keeps them, and a copy in memory
 * answers every question, so that a list of 10,000 is filtered and sorted in a few milliseconds.
 */
export class LibraryIndex {
  /** Each of `MEDIA_DIRS`, with the name that it is shown under. */
  readonly roots: ReadonlyMap<string, string>;
  readonly #db: Database;
  readonly #videos = new Map<string, Video>();
  readonly #sources = new Map<string, ScriptSource>();
  #listed?: Video[];

  private constructor(db: Database, roots: readonly string[]) {
    this.#db = db;
    this.roots = rootLabels(roots);
  }

  static async load(db: Database, roots: readonly string[]): Promise<LibraryIndex> {
    const index = new LibraryIndex(db, roots);
    for await (const row of rowsOf(db, "library_videos", roots)) index.#keep(toVideo(row));
    for await (const row of rowsOf(db, "library_files", roots)) {
      index.#sources.set(locationOf(row), toSource(row));
    }
    return index;
  }

  /** A video of one of the roots. */
  find(id: string): Video | undefined {
    const video = this.#videos.get(id);
    return video && this.roots.has(video.root) ? video : undefined;
  }

  /** The videos of the roots, by name. It is the same array until a video comes, goes or moves. */
  get videos(): readonly Video[] {
    return this.#listed ??= this.everyVideo.filter(({ root }) => this.roots.has(root)).sort(byName);
  }

  /** With those of folders that have been taken out of `MEDIA_DIRS`. */
  get everyVideo(): Video[] {
    return [...this.#videos.values()];
  }

  /** By their absolute paths. */
  get sources(): ReadonlyMap<string, ScriptSource> {
    return this.#sources;
  }

  /** Adds videos, or changes those that have their ids. */
  saveVideos(videos: readonly StoredVideo[]): Promise<void> {
    return inBatches(videos, async (batch) => {
      await this.#db.write((db) =>
        db.insertInto("library_videos").values(batch.map(videoRow)).onConflict((conflict) =>
          conflict.column("id").doUpdateSet(({ ref }) => ({
            root: ref("excluded.root"),
            path: ref("excluded.path"),
            size_bytes: ref("excluded.size_bytes"),
            modified_at: ref("excluded.modified_at"),
            status: ref("excluded.status"),
            fingerprint: ref("excluded.fingerprint"),
            facts: ref("excluded.facts"),
          }))
        ).execute()
      );
      for (const video of batch) this.#keep(video);
    });
  }

  /** Deletes videos with their history. */
  removeVideos(videos: readonly StoredVideo[]): Promise<void> {
    return inBatches(videos.map(({ id }) => id), async (ids) => {
      await this.#db.write((db) =>
        db.deleteFrom("library_videos").where("id", "in", ids).execute()
      );
      for (const id of ids) this.#videos.delete(id);
      this.#listed = undefined;
    });
  }

  /** Notes files that have not been read. There is nothing of them to store yet. */
  addSources(sources: readonly ScriptSource[]): void {
    for (const source of sources) this.#sources.set(locationOf(source), source);
  }

  /** Stores what has been read from these. */
  saveSources(sources: readonly ScriptSource[]): Promise<void> {
    return inBatches(sources, (batch) =>
      this.#db.write(async (db) => {
        await db.deleteFrom("library_files").where("id", "in", batch.map(sourceId)).execute();
        await db.insertInto("library_files").values(batch.map(sourceRow)).execute();
      }));
  }

  removeSources(sources: readonly ScriptSource[]): Promise<void> {
    return inBatches(sources, async (batch) => {
      await this.#db.write((db) =>
        db.deleteFrom("library_files").where("id", "in", batch.map(sourceId)).execute()
      );
      for (const source of batch) this.#sources.delete(locationOf(source));
    });
  }

  /** A video stays one object for as long as it has its id, so whoever holds it sees it change. */
  #keep(stored: StoredVideo): void {
    const known = this.#videos.get(stored.id);
    const { sizeBytes, modifiedAt, status, fingerprint, facts } = stored;
    if (known?.root === stored.root && known.path === stored.path && known.status === status) {
      Object.assign(known, { sizeBytes, modifiedAt, fingerprint, facts });
      return;
    }
    const topFolder = this.roots.size > 1 ? `${this.roots.get(stored.root)}/` : "";
    const named = withNames(stored, topFolder);
    this.#videos.set(stored.id, known ? Object.assign(known, named) : named);
    this.#listed = undefined;
  }
}

/** Every row of a table, read in pages, since as rows they take several times the memory. */
async function* rowsOf<T extends "library_videos" | "library_files">(
  db: Database,
  table: T,
  roots: readonly string[],
): AsyncGenerator<Schema[T]> {
  let lastId = "";
  while (true) {
    const rows = await db.read((db) =>
      db.selectFrom(table as "library_files").selectAll().where("id", ">", lastId).orderBy("id")
        .limit(2000).execute()
    );
    if (!rows.length) return;
    shareRoots(rows, roots);
    yield* rows as Schema[T][];
    lastId = rows[rows.length - 1].id;
    collectGarbageIfGrown();
  }
}

function byName(a: Video, b: Video): number {
  if (a.sortKey !== b.sortKey) return a.sortKey < b.sortKey ? -1 : 1;
  if (a.searchText !== b.searchText) return a.searchText < b.searchText ? -1 : 1;
  return a.id < b.id ? -1 : 1;
}
