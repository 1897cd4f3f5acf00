import { sql } from "kysely";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Query } from "../../script/options/catalog_query.ts";
import { isToken } from "../access/tokens.ts";
import type { Database } from "../database/database.ts";
import { inParts } from "../database/many_rows.ts";
import type { Queries } from "../database/schema.ts";
import type { Content, Entry, RevisionSummary } from "./entry.ts";
import { findDuplicates } from "./find_duplicates.ts";
import { creditsLength } from "./credits.ts";
import { listEntries, matchingIds, type Page, type Scope, type Source } from "./list_entries.ts";
import { catalogFull } from "./refusals.ts";
import {
  listPastRevisions,
  pickRevision,
  selectFiles,
  selectPastRevision,
} from "./revision_rows.ts";
import { toEntry } from "./rows.ts";
import { sharedRead } from "../database/shared_read.ts";
import { TermCache } from "./term_cache.ts";
import {
  addToTotal,
  type Changes,
  deleteEntries,
  entryRow,
  insertEntries,
  type NewEntry,
  selectEntries,
  updateEntries,
} from "./write_entries.ts";
import { addRevision, deleteRevision } from "./write_revisions.ts";

const POPULAR_TAGS = 12;

/** A tag, and how many listed scripts have it. */
export interface TagCount {
  label: string;
  scripts: number;
}

/** What makes two entries the same: their link, or the bytes of their files. */
export type EntryKey = "id" | "content_hash";

/** What a change to many entries has to know of each before it starts. */
export type EntryOutline =
  & Pick<
    Entry,
    "id" | "title" | "revision" | "tokenHash" | "ownerHash" | "sizeBytes"
  >
  & { axisCount: number };

/** The stored scripts. Each change is made whole or not at all, and is on the disk when it ends. */
export class Catalog {
  readonly #db: Database;
  readonly #termCache: TermCache;

  constructor(db: Database) {
    this.#db = db;
    this.#termCache = new TermCache(db);
  }

  /** Stores uploads, unless they would take the total past `limitBytes`. */
  add(items: readonly NewEntry[], limitBytes = Infinity): Promise<void> {
    return this.#write(async (db) => {
      await insertEntries(db, items);
      await checkTotal(db, limitBytes, items[0].upload.files[0].name);
    });
  }

  /**
   * Stores those of `items` whose `key` no entry has, and gives their number. It looks while it has
   * the turn to write, so two processes never both add the same one.
   */
  addMissing(items: readonly NewEntry[], key: EntryKey): Promise<number> {
    const keyOf = ({ upload, identity }: NewEntry): string =>
      key === "id" ? identity.id : upload.contentHash;
    return this.#write(async (db) => {
      const rows = await db.selectFrom("scripts").select(key).where(key, "in", items.map(keyOf))
        .execute();
      const present = new Set(rows.map((row) => row[key]));
      const missing = items.filter((item) => !present.has(keyOf(item)));
      await insertEntries(db, missing);
      return missing.length;
    });
  }

  /**
   * Changes an entry's labels or its edit token. Past `limitBytes` its credits cannot grow, but it
   * can still be renamed, tagged and unlisted.
   */
  update(id: string, changes: Changes, limitBytes = Infinity): Promise<Entry> {
    return this.#write(async (db) => {
      const before = toEntry(await entryRow(db, id));
      await updateEntries(db, [id], () => changes);
      const after = toEntry(await entryRow(db, id));
      if (creditsLength(after) > creditsLength(before)) await checkTotal(db, limitBytes);
      return after;
    });
  }

  /**
   * Changes many entries, and tells how many then differ. If `change` throws, or they would grow
   * past `limitBytes`, none does.
   */
  updateEach(
    ids: readonly string[],
    change: (entry: Entry) => Changes,
    limitBytes: number,
  ): Promise<number> {
    return this.#write(async (db) => {
      const totalBefore = await addToTotal(db, 0);
      const changed = await updateEntries(db, ids, change);
      if (await addToTotal(db, 0) > totalBefore) await checkTotal(db, limitBytes);
      return changed;
    });
  }

  /** Deletes entries with all their revisions, and tells how many there were. */
  remove(ids: readonly string[]): Promise<number> {
    return this.#write((db) => deleteEntries(db, ids));
  }

  /** Gives an entry new files under the same link, unless they would pass `limitBytes`. */
  addRevision(id: string, content: Content, note: string, limitBytes: number): Promise<Entry> {
    return this.#write(async (db) => {
      const entry = await addRevision(db, id, content, note);
      await checkTotal(db, limitBytes, content.files[0].name);
      return entry;
    });
  }

  removeRevision(id: string, revision: number): Promise<void> {
    return this.#write((db) => deleteRevision(db, id, revision));
  }

  /** An entry at its newest revision. */
  async find(id: string): Promise<Entry | undefined> {
    if (!isToken(id)) return undefined;
    const row = await this.#db.read((db) =>
      selectEntries(db).where("id", "=", id).executeTakeFirst()
    );
    return row && toEntry(row);
  }

  /** The same entry at another of its revisions, if it has that one. */
  async atRevision(entry: Entry, revision: number): Promise<Entry | undefined> {
    if (revision === entry.revision) return entry;
    const past = await this.#db.read((db) => selectPastRevision(db, { id: entry.id, revision }));
    return past && { ...entry, ...pickRevision(past) };
  }

  /** The revisions of an entry that `find` gave, the newest first. */
  async revisions(entry: Entry): Promise<RevisionSummary[]> {
    if (entry.revision === 1) return [entry];
    const past = await this.#db.read((db) => listPastRevisions(db, entry.id));
    // The entry may have got a newer revision since it was read.
    return [entry, ...past.filter(({ revision }) => revision < entry.revision)];
  }

  /** Those of the entries with these ids that exist, in the same order. */
  async outlines(ids: readonly string[]): Promise<EntryOutline[]> {
    const found = new Map<string, EntryOutline>();
    for (const part of inParts(ids.filter(isToken))) {
      const rows = await this.#db.read((db) =>
        db.selectFrom("scripts").select(["id", "title", "revision", "size_bytes as sizeBytes"])
          .select(["token_hash as tokenHash", "owner_hash as ownerHash", "axes"])
          .where("id", "in", part).execute()
      );
      for (const { axes, ...row } of rows) {
        found.set(row.id, { ...row, axisCount: 1 + JSON.parse(axes).length });
      }
    }
    return ids.flatMap((id) => found.get(id) ?? []);
  }

  /** Every entry, the oldest first. */
  async *entries(): AsyncGenerator<Entry> {
    for (let seq = 0;;) {
      const rows = await this.#db.read((db) =>
        selectEntries(db).where("seq", ">", seq).orderBy("seq").limit(200).execute()
      );
      if (!rows.length) return;
      yield* rows.map(toEntry);
      seq = rows[rows.length - 1].seq;
    }
  }

  count(): Promise<number> {
    return this.#db.read(async (db) =>
      Number(
        (await db.selectFrom("scripts").select(db.fn.countAll().as("all"))
          .executeTakeFirstOrThrow()).all,
      )
    );
  }

  list(query: Query, scope: Scope = "listed"): Promise<Page> {
    return this.#db.read((db) => listEntries(this.#source(db), query, scope));
  }

  matchingIds(query: Query, scope: Scope, limit: number): Promise<string[]> {
    return this.#db.read((db) => matchingIds(this.#source(db), query, scope, limit));
  }

  /** The ids of entries that are the same script, in groups. The first of each is the one to keep. */
  duplicates(): Promise<string[][]> {
    return this.#db.read(findDuplicates);
  }

  /** The commonest tags among the listed entries. */
  readonly popularTags: () => Promise<TagCount[]> = sharedRead(() =>
    this.#db.read((db) =>
      db.selectFrom("tag_counts").select(["label", "scripts"])
        .orderBy("scripts", "desc").orderBy("term").limit(sql.lit(POPULAR_TAGS)).execute()
    )
  );

  /** Whether any revision of any entry has files with this `contentHash`. */
  async holds(contentHash: string): Promise<boolean> {
    const inTable = (db: Queries, table: "scripts" | "past_revisions") =>
      db.selectFrom(table).select("revision").where("content_hash", "=", contentHash);
    return !!await this.#db.read((db) =>
      inTable(db, "scripts").unionAll(inTable(db, "past_revisions")).limit(1).executeTakeFirst()
    );
  }

  /** A warning when another listed entry has the same bytes. */
  async twinWarnings(id: string): Promise<string[]> {
    // The visibility is checked here, or an engine might walk the index of all listed entries.
    const twins = await this.#db.read((db) =>
      db.selectFrom("scripts as own").innerJoin(
        "scripts as other",
        "other.content_hash",
        "own.content_hash",
      )
        .select("other.title").where("own.id", "=", id).where("other.id", "!=", id)
        .where("other.visibility", "!=", "unlisted").limit(1).execute()
    );
    return twins.map(({ title }) =>
      `The catalog already has a duplicate of this script: "${title}".`
    );
  }

  /** The files of an entry at its revision, the main one first; none once it is deleted. */
  files(entry: Entry): Promise<ScriptFile[]> {
    return this.#db.read((db) => selectFiles(db, entry));
  }

  /** The thumbnail of an entry's `revision`, or else of its newest. */
  async thumbnail(id: string, revision?: number): Promise<Uint8Array | undefined> {
    if (!isToken(id)) return undefined;
    return await this.#db.read(async (db) => {
      const newest = await db.selectFrom("scripts").innerJoin("script_details", "script_id", "id")
        .select(["revision", "thumbnail"]).where("id", "=", id).executeTakeFirst();
      if (revision === undefined || revision === newest?.revision) return newest?.thumbnail;
      return (await selectPastRevision(db, { id, revision }))?.thumbnail;
    });
  }

  /** Throws when the database does not answer. */
  async ping(): Promise<void> {
    await this.#db.read((db) => db.selectFrom("totals").selectAll().execute());
  }

  #source(db: Queries): Source {
    return { db, engine: this.#db.engine, termCache: this.#termCache };
  }

  #write<T>(work: (db: Queries) => Promise<T>): Promise<T> {
    return this.#db.write(async (db) => {
      await addToTotal(db, 0);
      return await work(db);
    });
  }
}

/** Throwing undoes the change that took the total past the limit. */
async function checkTotal(db: Queries, limitBytes: number, fileName?: string): Promise<void> {
  if (await addToTotal(db, 0) > limitBytes) throw catalogFull(limitBytes, fileName);
}
