import type { Database } from "../database/database.ts";
import { hashToken, newToken, tokenMatches } from "./tokens.ts";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;
/** A log may be read by others later, so a link that is printed there does not last. */
const ONE_TIME_TOKEN_MS = 60 * 60 * 1000;

/** What is known of the admin's token. It may be replaced while the server runs. */
export interface AdminSecret {
  /** Absent when there is no admin. */
  readonly hash?: string;
}

/** The admin's token and sign-ins. Sessions are in the database, so every instance knows them. */
export class Admin {
  readonly #db: Database;
  readonly #secret: AdminSecret;
  #oneTime?: { hash: string; expiresAt: number };

  constructor(db: Database, secret: AdminSecret) {
    this.#db = db;
    this.#secret = secret;
  }

  get exists(): boolean {
    return this.#secret.hash !== undefined;
  }

  hasToken(token: string | undefined): boolean {
    return !!token && tokenMatches(token, this.#secret.hash);
  }

  /** A token that signs in once, within an hour. It is for when the real one is not known. */
  newOneTimeToken(): string {
    const token = newToken();
    this.#oneTime = { hash: hashToken(token), expiresAt: Date.now() + ONE_TIME_TOKEN_MS };
    return token;
  }

  /** Whether `token` is the one-time token, which is then used up. */
  spendOneTimeToken(token: string): boolean {
    if (!this.#oneTime || !tokenMatches(token, this.#oneTime.hash)) return false;
    const { expiresAt } = this.#oneTime;
    this.#oneTime = undefined;
    return Date.now() < expiresAt;
  }

  /** Gives the token of a new session. */
  async startSession(): Promise<string> {
    const session = newToken();
    await this.#db.write(async (db) => {
      await db.deleteFrom("admin_sessions").where("expires_at", "<", Date.now()).execute();
      await db.insertInto("admin_sessions")
        .values({
          token_hash: this.#keyOf(session),
          expires_at: Date.now() + 1000 * SESSION_SECONDS,
        }).execute();
    });
    return session;
  }

  async hasSession(session: string | undefined): Promise<boolean> {
    if (!session || !this.exists) return false;
    return !!await this.#db.read((db) =>
      db.selectFrom("admin_sessions").select("expires_at").where(
        "token_hash",
        "=",
        this.#keyOf(session),
      )
        .where("expires_at", ">", Date.now()).executeTakeFirst()
    );
  }

  async endSession(session: string): Promise<void> {
    await this.#db.write((db) =>
      db.deleteFrom("admin_sessions").where("token_hash", "=", this.#keyOf(session)).execute()
    );
  }

  /** The admin token is part of it, so changing that token ends every session. */
  #keyOf(session: string): string {
    return hashToken(`${this.#secret.hash} ${session}`);
  }
}
