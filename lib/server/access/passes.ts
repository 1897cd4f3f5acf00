import type { Database } from "../database/database.ts";
import { newPassCode, plainPassCode } from "./pass_code.ts";
import { hashToken, newToken } from "./tokens.ts";

/** A phone or a headset should not have to be signed in again. Browsers allow 400 days. */
export const PASS_SESSION_SECONDS = 365 * 24 * 60 * 60;

/** Lets its holder browse and play the library. */
export interface Pass {
  id: string;
  name: string;
  /** Unix time in ms. */
  createdAt: number;
}

const COLUMNS = ["passes.id", "passes.name", "passes.created_at as createdAt"] as const;

/** The passes that the admin has made, and their sign-ins. Only hashes of both are stored. */
export class Passes {
  readonly #db: Database;
  readonly #deletions = new Map<string, AbortController>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** Makes a pass. This is the one chance to learn its code. */
  async create(name: string): Promise<Pass & { code: string }> {
    const pass = { id: newToken(), name, createdAt: Date.now(), code: newPassCode() };
    const code_hash = hashToken(plainPassCode(pass.code)!);
    await this.#db.write((db) =>
      db.insertInto("passes").values({ id: pass.id, name, code_hash, created_at: pass.createdAt })
        .execute()
    );
    return pass;
  }

  /** The oldest first. */
  list(): Promise<Pass[]> {
    return this.#db.read((db) =>
      db.selectFrom("passes").select(COLUMNS).orderBy("created_at").execute()
    );
  }

  find(id: string): Promise<Pass | undefined> {
    return this.#findBy("id", id);
  }

  /** It counts no attempts, so a route goes through `checkPassCode`. */
  async findByCode(typed: string): Promise<Pass | undefined> {
    const code = plainPassCode(typed);
    return code ? await this.#findBy("code_hash", hashToken(code)) : undefined;
  }

  /** Ends a pass with its sessions and links. Gives whether there was one. */
  async remove(id: string): Promise<boolean> {
    const { numDeletedRows } = await this.#db.write((db) =>
      db.deleteFrom("passes").where("id", "=", id).executeTakeFirst()
    );
    this.#deletions.get(id)?.abort();
    return numDeletedRows > 0;
  }

  /** Aborts when the pass is deleted. A response that goes on for long ends with it. */
  deletionOf({ id }: Pass): AbortSignal {
    if (!this.#deletions.has(id)) this.#deletions.set(id, new AbortController());
    return this.#deletions.get(id)!.signal;
  }

  /** Gives the token of a new session. */
  async startSession({ id }: Pass): Promise<string> {
    const session = newToken();
    await this.#db.write(async (db) => {
      await db.deleteFrom("pass_sessions").where("expires_at", "<", Date.now()).execute();
      await db.insertInto("pass_sessions").values({
        token_hash: hashToken(session),
        pass_id: id,
        expires_at: Date.now() + 1000 * PASS_SESSION_SECONDS,
      }).execute();
    });
    return session;
  }

  findBySession(session: string): Promise<Pass | undefined> {
    return this.#db.read((db) =>
      db.selectFrom("pass_sessions").innerJoin("passes", "passes.id", "pass_id").select(COLUMNS)
        .where("token_hash", "=", hashToken(session))
        .where("expires_at", ">", Date.now())
        .executeTakeFirst()
    );
  }

  async endSession(session: string): Promise<void> {
    await this.#db.write((db) =>
      db.deleteFrom("pass_sessions").where("token_hash", "=", hashToken(session)).execute()
    );
  }

  #findBy(column: "id" | "code_hash", value: string): Promise<Pass | undefined> {
    return this.#db.read((db) =>
      db.selectFrom("passes").select(COLUMNS).where(column, "=", value).executeTakeFirst()
    );
  }
}
