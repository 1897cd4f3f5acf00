import { cleanActions } from "../funscript/clean_actions.ts";
import type { Action, Funscript } from "../funscript/types.ts";

// The device treats the first line as metadata, so without this it would lose the first action.
const HEADER = "#Scriptdeck\n";

/** Handy CSV for clean actions. */
export function writeHandyCsv(actions: readonly Action[]): string {
  let csv = HEADER;
  for (const { at, pos } of actions) csv += `${at},${pos}\n`;
  return csv;
}

/**
 * The main axis of `script` as Handy CSV, ready to upload.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const csv = convertFunscriptToCsv({ actions: [{ at: 0, pos: 10 }, { at: 400, pos: 90 }] });
 * assert.equal(await csv.text(), "#Scriptdeck\n0,10\n400,90\n");
 * ```
 */
export function convertFunscriptToCsv(script: Funscript): Blob {
  const clean = cleanActions(script.actions);
  // CSV has no such flag. The reader has applied it already; a script made by hand may carry it.
  const actions = script.inverted ? clean.map(({ at, pos }) => ({ at, pos: 100 - pos })) : clean;
  return new Blob([writeHandyCsv(actions)], { type: "text/csv" });
}
