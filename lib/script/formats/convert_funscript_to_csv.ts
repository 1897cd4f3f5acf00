import { cleanActions } from "../model/clean_actions.ts";
import type { Funscript } from "../model/types.ts";
import { getFunscriptFromString } from "./read_script.ts";
import { writeHandyCsv } from "./write_handy_csv.ts";

/**
 * The main axis of a script, or of a script's text, as Handy CSV that is ready to upload.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const csv = convertFunscriptToCsv({ actions: [{ at: 0, pos: 10 }, { at: 400, pos: 90 }] });
 * assert.equal(await csv.text(), "#Scriptdeck\n0,10\n400,90\n");
 * ```
 */
export function convertFunscriptToCsv(scriptOrText: Funscript | string): Blob {
  const script = typeof scriptOrText === "string"
    ? getFunscriptFromString(scriptOrText)
    : scriptOrText;
  const clean = cleanActions(script.actions);
  // CSV has no such flag. The reader has applied it already; a script made by hand may carry it.
  const actions = script.inverted ? clean.map(({ at, pos }) => ({ at, pos: 100 - pos })) : clean;
  return new Blob([writeHandyCsv(actions)], { type: "text/csv" });
}
