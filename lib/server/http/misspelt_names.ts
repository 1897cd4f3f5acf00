import { InputError } from "../../script/model/input_error.ts";
import { quoted } from "../../script/model/wording.ts";
import { parameterKey } from "./read_parameters.ts";

/** A slip changes at most this many letters. */
const SLIP_LETTERS = 2;
/** A shorter name is within a slip of too many unrelated words. */
const SHORTEST_NAME = 6;

/** Throws at an `unknown` name that is a slip away from one of `names`. */
export function refuseMisspelt(unknown: readonly string[], names: readonly string[]): void {
  const candidates = names.filter((name) => name.length >= SHORTEST_NAME);
  for (const written of unknown) {
    const key = parameterKey(written);
    const meant = candidates.filter((name) => isWithin(SLIP_LETTERS, key, parameterKey(name)));
    if (!meant.length) continue;
    throw new InputError(
      "invalid_parameter",
      `Unknown option ${quoted(written)}. Did you mean ${meant.join(" or ")}?`,
    );
  }
}

/** Whether adding, dropping or replacing up to `edits` letters turns `a` into `b`. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  if (!a || !b) return true;
  const [restOfA, restOfB] = [a.slice(1), b.slice(1)];
  if (a[0] === b[0]) return isWithin(edits, restOfA, restOfB);
  return isWithin(edits - 1, restOfA, b) || isWithin(edits - 1, a, restOfB) ||
    isWithin(edits - 1, restOfA, restOfB);
}
