import { createHash, randomBytes } from "node:crypto";

/** 128 random bits in hexadecimal, which survives chat apps, case-blind disks and shells. */
export function newToken(): string {
  return randomBytes(16).toString("hex");
}

/** What is stored in a token's place. Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
