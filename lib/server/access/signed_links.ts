import { createHmac } from "node:crypto";
import type { Database } from "../database/database.ts";
import type { AdminSecret } from "./admin.ts";
import type { Passes } from "./passes.ts";
import { hashToken, isToken, tokenMatches } from "./tokens.ts";
import type { Viewer } from "./viewer.ts";

const ADMIN = "admin";
const LINKS_KEPT = 50_000;

/** The video that a link is for. It is the first part of `VIDEO.HOLDER.SIGNATURE`. */
export function videoIdOfLink(link: string): string {
  return link.split(".")[0];
}

/**
 * Headsets and desktop players send no login, so a video's address carries its own permission. A
 * link covers one video and its files. It ends with its pass, or with the admin's token.
 */
export class SignedLinks {
  readonly #secret: string;
  readonly #passes: Passes;
  readonly #admin: AdminSecret;
  /** DeoVR's index has a link for every video, and signing them anew would take half its time. */
  readonly #signed = new Map<string, string>();

  private constructor(secret: string, passes: Passes, admin: AdminSecret) {
    this.#secret = secret;
    this.#passes = passes;
    this.#admin = admin;
  }

  static async load(db: Database, passes: Passes, admin: AdminSecret): Promise<SignedLinks> {
    const { secret } = await db.read((db) =>
      db.selectFrom("link_secret").select("secret").executeTakeFirstOrThrow()
    );
    return new SignedLinks(secret, passes, admin);
  }

  /** The link of the admin or of a pass's holder to one video. */
  sign({ isAdmin, pass }: Viewer, videoId: string): string {
    const holder = pass?.id ?? (isAdmin ? ADMIN : undefined);
    if (!holder) throw new Error("Only the admin and holders of a pass get links.");
    const key = `${videoId} ${holder} ${this.#admin.hash}`;
    if (this.#signed.size > LINKS_KEPT) this.#signed.clear();
    if (!this.#signed.has(key)) this.#signed.set(key, this.#linkOf(videoId, holder));
    return this.#signed.get(key)!;
  }

  /** Whose link it is. Undefined when it is forged or has ended. */
  async check(link: string): Promise<Pick<Viewer, "pass"> | undefined> {
    const [videoId, holder = ""] = link.split(".");
    if (!tokenMatches(link, hashToken(this.#linkOf(videoId, holder)))) return undefined;
    if (holder === ADMIN) return {};
    const pass = isToken(holder) ? await this.#passes.find(holder) : undefined;
    return pass && { pass };
  }

  #linkOf(videoId: string, holder: string): string {
    const signed = [videoId, holder, holder === ADMIN ? this.#admin.hash : ""].join(" ");
    const signature = createHmac("sha256", this.#secret).update(signed).digest("hex");
    return `${videoId}.${holder}.${signature.slice(0, 32)}`;
  }
}
