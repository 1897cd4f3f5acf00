import { parseDecimal } from "../model/clean_actions.ts";
import { quoted } from "../model/wording.ts";

/** One to three digits that are not all 0, a comma, and exactly three more. */
const MAY_BE_THOUSANDS = /^[-+−]?0*[1-9]\d{0,2},\d{3}(e[-+]?\d+)?$/i;

/**
 * Reads a number from a field, a link or a flag. It may have a decimal point or a decimal comma.
 * Gives NaN for anything else, and for a comma that could also separate thousands.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.deepEqual(["0,125", "2.000", "2,000"].map(parseNumber), [0.125, 2, NaN]);
 * ```
 */
export function parseNumber(text: string): number {
  return MAY_BE_THOUSANDS.test(text.trim()) ? NaN : parseDecimal(text);
}

/** A sentence with both readings of a text such as `2,000`. Undefined when it is not in doubt. */
export function describeAmbiguity(text: string): string | undefined {
  if (!MAY_BE_THOUSANDS.test(text.trim())) return undefined;
  const asThousands = parseDecimal(text.replace(",", ""));
  const asDecimal = parseDecimal(text);
  return `${quoted(text)} could mean ${asThousands} or ${asDecimal}. Type the one you mean.`;
}
