import { randomInt } from "node:crypto";

/** Letters alone, so a headset's keyboard stays on one page, and none that looks like a digit. */
const LETTERS = "abcdefghjkmnpqrstuvwxyz";
/** Twelve of 23 letters are 54 bits. */
const LENGTH = 12;
const PLAIN_CODE = new RegExp(`^[${LETTERS}]{${LENGTH}}$`);

/** A random code such as `kmtw-hzra-pqdx`. */
export function newPassCode(): string {
  const letters = Array.from({ length: LENGTH }, () => LETTERS[randomInt(LETTERS.length)]);
  return letters.join("").match(/.{4}/g)!.join("-");
}

/** A typed code without its case, hyphens and spaces; undefined when it cannot be a code. */
export function plainPassCode(typed: string): string | undefined {
  const plain = typed.toLowerCase().replace(/[\s-]/g, "");
  return PLAIN_CODE.test(plain) ? plain : undefined;
}
