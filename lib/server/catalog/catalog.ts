import { type Selectable, type SelectQueryBuilder, sql } from "kysely";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Database } from "../database/database.ts";
import type { Upload } from "./describe_upload.ts";
import type { Entry, Identity, Labels } from "./entry.ts";
import { listEntries, type Page, type Scope } from "./list_entries.ts";
import type { Query } from "../../script/options/catalog_query.ts";
import { indexBytes, labelColumns, toEntry, toRow } from "./rows.ts";
import type { Queries, Schema } from "../database/schema.ts";
import { reindex } from "./search_index.ts";
import { isToken } from "../access/tokens.ts";

const INDEXED = ["seq", "visibility", "search_text", "tags"] as const;

/** What is needed to store a script. */
export interface NewEntry {
  upload: Upload;
  identity: Identity;
}

/** What makes two entries the same: their link, or the bytes of their files. */
export type EntryKey = "id" | "content_hash";

/** The stored scripts. */
export class Catalog {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /**
   * Stores uploads whole or not at all. When this returns true, they are on the disk; it returns
   * false, and stores nothing, when they would take the total past `limitBytes`.
   */
  add(items: readonly NewEntry[], limitBytes = Infinity): Promise<boolean> {
    return this.#db.write((db) => insertEntries(db, items, limitBytes));
  }

  /**
   * Stores those of `items` whose `key` no entry has, and gives their number. It looks while it has
   * the turn to write, so two processes never both add the same one.
   */
  addMissing(items: readonly NewEntry[], key: EntryKey): Promise<number> {
    const keyOf = ({ upload, identity }: NewEntry): string =>
      key === "id" ? identity.id : upload.contentHash;
    return this.#db.write(async (db) => {
      await addToTotal(db, 0);
      const rows = await db.selectFrom("scripts").select(key).where(key, "in", items.map(keyOf))
        .execute();
      const present = new Set(rows.map((row) => row[key]));
      const missing = items.filter((item) => !present.has(keyOf(item)));
      if (missing.length) await insertEntries(db, missing, Infinity);
      return missing.length;
    });
  }

  /** Changes an entry's labels or its edit token. Undefined when it has gone. */
  update(
    id: string,
    changes: Partial<Labels & Pick<Identity, "tokenHash">>,
  ): Promise<Entry | undefined> {
    return this.#db.write(async (db) => {
      await addToTotal(db, 0);
      const row = await selectEntries(db).where("id", "=", id).executeTakeFirst();
      if (!row) return undefined;
      const entry = { ...toEntry(row), ...changes };
      const columns = { ...labelColumns(entry, entry.details), token_hash: entry.tokenHash };
      const growth = indexBytes(columns) - indexBytes(row);
      await addToTotal(db, growth);
      await db.updateTable("scripts").set({ ...columns, size_bytes: row.size_bytes + growth })
        .where("id", "=", id).execute();
      await reindex(db, [row], [{ ...row, ...columns }]);
      return entry;
    });
  }

  remove(id: string): Promise<void> {
    return this.#db.write(async (db) => {
      await addToTotal(db, 0);
      const removed = await db.deleteFrom("scripts").where("id", "=", id).returning([
        ...INDEXED,
        "size_bytes",
      ]).execute();
      await addToTotal(db, -(removed[0]?.size_bytes ?? 0));
      await reindex(db, removed, []);
    });
  }

  async find(id: string): Promise<Entry | undefined> {
    if (!isToken(id)) return undefined;
    const row = await this.#db.read((db) =>
      selectEntries(db).where("id", "=", id).executeTakeFirst()
    );
    return row && toEntry(row);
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
    return this.#db.read((db) => listEntries(db, this.#db.engine, query, scope));
  }

  /** The commonest tags among the listed entries. */
  popularTags(limit: number): Promise<{ label: string; scripts: number }[]> {
    return this.#db.read((db) =>
      db.selectFrom("term_counts").select(["label", "scripts"]).where("label", "is not", null)
        .orderBy("scripts", "desc").orderBy("term").limit(sql.lit(limit)).$narrowType<
        { label: string }
      >()
        .execute()
    );
  }

  /** Whether any entry has files with this `contentHash`. */
  async holds(contentHash: string): Promise<boolean> {
    return !!await this.#db.read((db) =>
      db.selectFrom("scripts").select("seq").where("content_hash", "=", contentHash).limit(1)
        .executeTakeFirst()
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

  /** The uploaded files, the main one first. */
  async files({ id, details }: Entry): Promise<ScriptFile[]> {
    const files = await this.#db.read((db) =>
      db.selectFrom("script_files").select(["name", "bytes"]).where("script_id", "=", id)
        .orderBy("position").$castTo<ScriptFile>().execute()
    );
    return files.map((file, i) => ({ ...file, format: details.files[i].format }));
  }

  async thumbnail(id: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    if (!isToken(id)) return undefined;
    const row = await this.#db.read((db) =>
      db.selectFrom("script_details").select("thumbnail").where("script_id", "=", id)
        .executeTakeFirst()
    );
    return row?.thumbnail as Uint8Array<ArrayBuffer> | undefined;
  }

  /** Throws when the database does not answer. */
  async ping(): Promise<void> {
    await this.#db.read((db) => db.selectFrom("totals").selectAll().execute());
  }
}

async function insertEntries(
  db: Queries,
  items: readonly NewEntry[],
  limitBytes: number,
): Promise<boolean> {
  const rows = items.map(({ upload, identity }) => toRow(upload, identity));
  const bytes = rows.reduce((size, row) => size + row.size_bytes, 0);
  if (await addToTotal(db, 0) + bytes > limitBytes) return false;
  await addToTotal(db, bytes);
  const added = await db.insertInto("scripts").values(rows).returning(INDEXED).execute();
  await db.insertInto("script_details").values(
    items.map(({ upload: { details, thumbnail }, identity }) => ({
      script_id: identity.id,
      details: JSON.stringify(details),
      thumbnail,
    })),
  ).execute();
  await db.insertInto("script_files").values(
    items.flatMap(({ upload, identity }) =>
      upload.files.map(({ name, bytes }, position) => ({
        script_id: identity.id,
        position,
        name,
        bytes,
      }))
    ),
  ).execute();
  await reindex(db, [], added);
  return true;
}

function selectEntries(
  db: Queries,
): SelectQueryBuilder<
  Schema,
  "scripts" | "script_details",
  Selectable<Schema["scripts"]> & { details: string }
> {
  return db.selectFrom("scripts").innerJoin("script_details", "script_id", "id").selectAll(
    "scripts",
  ).select("details");
}

/** Gives the new total of stored bytes. It also takes the turn to write, until the commit. */
async function addToTotal(db: Queries, bytes: number): Promise<number> {
  const [total] = await db.updateTable("totals").set({ size_bytes: sql`size_bytes + ${bytes}` })
    .returningAll().execute();
  return total.size_bytes;
}
