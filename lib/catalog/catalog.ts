import type { Selectable } from "kysely";
import type { ScriptFile } from "../formats/sibling_axes.ts";
import { InputError } from "../funscript/input_error.ts";
import type { Upload } from "./describe_upload.ts";
import type { Entry, Summary } from "./entry.ts";
import type { Database, Schema } from "./schema.ts";
import { hashToken, newToken } from "./tokens.ts";

const PAGE_SIZE = 24;

export interface Page {
  items: Summary[];
  /** The cursor of the following page, or null on the last. */
  next: string | null;
}

/** The stored scripts. */
export class Catalog {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** Stores an upload whole or not at all. When this returns, it is on the disk. */
  async add(upload: Upload): Promise<{ entry: Entry; editToken: string }> {
    const { files, labels, stats, details, thumbnail } = upload;
    const entry: Entry = { id: newToken(), createdAt: Date.now(), ...labels, stats, details };
    const editToken = newToken();
    await this.#db.transaction().execute(async (trx) => {
      await trx.insertInto("scripts").values({
        id: entry.id,
        title: labels.title,
        tags: JSON.stringify(labels.tags),
        visibility: labels.visibility,
        token_hash: hashToken(editToken),
        content_hash: upload.contentHash,
        created_at: entry.createdAt,
        actions: stats.actions,
        duration_ms: stats.durationMs,
        average_speed: stats.averageSpeed,
        max_speed: stats.maxSpeed,
        axes: JSON.stringify(stats.axes),
      }).execute();
      await trx.insertInto("script_details")
        .values({ script_id: entry.id, details: JSON.stringify(details), thumbnail }).execute();
      await trx.insertInto("script_files")
        .values(files.map((file, position) => ({ script_id: entry.id, position, ...file })))
        .execute();
    });
    return { entry, editToken };
  }

  async find(id: string): Promise<Entry | undefined> {
    const row = await this.#db.selectFrom("scripts")
      .innerJoin("script_details", "script_id", "id")
      .selectAll("scripts").select("details").where("id", "=", id).executeTakeFirst();
    return row && { ...toSummary(row), details: JSON.parse(row.details) };
  }

  /** A warning when another listed entry has the same bytes. */
  async twinWarnings(id: string): Promise<string[]> {
    const twin = await this.#db.selectFrom("scripts as own")
      .innerJoin("scripts as other", "other.content_hash", "own.content_hash")
      .select("other.title").where("own.id", "=", id).where("other.id", "!=", id)
      .where("other.visibility", "=", "listed").limit(1).executeTakeFirst();
    return twin ? [`The catalog already has a duplicate of this script: "${twin.title}".`] : [];
  }

  /** The uploaded files, the main one first. */
  async files(id: string): Promise<ScriptFile[]> {
    return await this.#db.selectFrom("script_files").select(["name", "bytes"])
      .where("script_id", "=", id).orderBy("position").execute() as ScriptFile[];
  }

  async thumbnail(id: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const row = await this.#db.selectFrom("script_details").select("thumbnail")
      .where("script_id", "=", id).executeTakeFirst();
    return row?.thumbnail as Uint8Array<ArrayBuffer> | undefined;
  }

  /** Listed entries, newest first. */
  async list(cursor: string | null): Promise<Page> {
    if (cursor && !/^\d{1,15}$/.test(cursor)) {
      throw new InputError("invalid_parameter", "The cursor is not one that this catalog gave.");
    }
    const rows = await this.#db.selectFrom("scripts").selectAll()
      .where("visibility", "=", "listed")
      .$if(!!cursor, (query) => query.where("seq", "<", Number(cursor)))
      .orderBy("seq", "desc").limit(PAGE_SIZE + 1).execute();
    const next = rows.length > PAGE_SIZE ? String(rows[PAGE_SIZE - 1].seq) : null;
    return { items: rows.slice(0, PAGE_SIZE).map(toSummary), next };
  }

  /** Throws when the database does not answer. */
  async ping(): Promise<void> {
    await this.#db.selectFrom("scripts").select("seq").limit(1).execute();
  }
}

function toSummary(row: Selectable<Schema["scripts"]>): Summary {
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
