import { cleanActions } from "../model/clean_actions.ts";
import type { Format } from "./format.ts";
import { allButMainAxis } from "./losses.ts";
import { decimal } from "./text/parse_table.ts";
import { hasMfpHeader, namesMs, timeAndPosition } from "./time_and_position.ts";

/** MultiFunPlayer's CSV: `seconds;value`, with values from 0 to 1. */
export const mfpCsv: Format = {
  name: "mfp-csv",
  label: "MultiFunPlayer CSV",
  extensions: ["csv"],
  mediaType: "text/csv",
  detect(source) {
    const table = source.table();
    if (hasMfpHeader(table)) return true;
    if (table.header.length || table.columns.length !== 2) return false;
    const values = table.columns[1].map(decimal);
    if (values.some((value) => value < 0 || value > 1)) return false;
    // Saved again with another delimiter, it is still told from Handy CSV by its fractions.
    return table.delimiter === ";" || values.some((value) => value % 1 > 0);
  },
  read(source, warn) {
    const { times, positions, timeName } = timeAndPosition(source.table());
    const entries = times.map((seconds, i) => ({
      at: Math.round((namesMs(timeName) ? 1 : 1000) * decimal(seconds)),
      pos: Math.round(100 * decimal(positions[i])),
    }));
    return { actions: cleanActions(entries, warn) };
  },
  holds: "The main axis",
  loses: allButMainAxis,
  write: ({ actions }) =>
    `position;value\n${actions.map(({ at, pos }) => `${at / 1000};${pos / 100}\n`).join("")}`,
};
