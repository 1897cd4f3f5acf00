import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { Identity } from "../catalog/entry.ts";

/** 128 random bits in hexadecimal, which survives chat apps, case-blind disks and shells. */
export function newToken(): string {
  return randomBytes(16).toString("hex");
}

export function isToken(text: string): boolean {
  return /^[\da-f]{32}$/.test(text);
}

/** What is stored in a token's place. Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** Whether `token` is the one that `hash` was made from. It takes the same time either way. */
export function tokenMatches(token: string | undefined, hash: string | null | undefined): boolean {
  if (!token || !hash) return false;
  const [given, stored] = [hashToken(token), hash].map((text) => new TextEncoder().encode(text));
  return given.length === stored.length && timingSafeEqual(given, stored);
}

/** The identity of a new entry, and the one chance to learn its edit token. */
export function newIdentity(ownerToken?: string): { identity: Identity; editToken: string } {
  const editToken = newToken();
  const ownerHash = ownerToken ? hashToken(ownerToken) : null;
  return {
    identity: { id: newToken(), createdAt: Date.now(), tokenHash: hashToken(editToken), ownerHash },
    editToken,
  };
}
