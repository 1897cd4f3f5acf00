import { InputError } from "../model/input_error.ts";
import { quoted } from "../model/wording.ts";
import { beats } from "./beats.ts";
import type { Format, Reader, Writer } from "./format.ts";
import { funscript, funscriptLayouts } from "./funscript.ts";
import { handyCsv } from "./handy_csv.ts";
import { kiiroo } from "./kiiroo.ts";
import { launchRaw } from "./launch_raw.ts";
import { mfpCsv } from "./mfp_csv.ts";
import { vorzePiston } from "./vorze_piston.ts";

/** Every format. Detection goes down this list, so a narrow format stands before a broad one. */
const FORMATS: readonly Format[] = [
  kiiroo,
  launchRaw,
  funscript,
  ...funscriptLayouts,
  vorzePiston,
  beats,
  mfpCsv,
  handyCsv,
];

export type ReadableFormat = Format & Reader;
export type WritableFormat = Format & Writer;

/** The formats that can be read, in the order of detection. */
export const READABLE_FORMATS: readonly ReadableFormat[] = FORMATS
  .filter((format): format is ReadableFormat => format.read !== undefined);

/** The formats that can be written, by label, which puts the default first. */
export const WRITABLE_FORMATS: readonly WritableFormat[] = FORMATS
  .filter((format): format is WritableFormat => format.write !== undefined)
  .sort((a, b) => a.label < b.label ? -1 : 1);

/** The format to write for `name`; funscript when there is none. */
export function writableFormat(name?: string | null): WritableFormat {
  return name ? findFormat(name, WRITABLE_FORMATS) : funscript;
}

/** The format to read as for `name`. Without one, the content decides. */
export function readableFormat(name?: string | null): ReadableFormat | undefined {
  return name ? findFormat(name, READABLE_FORMATS) : undefined;
}

function findFormat<F extends Format>(name: string, choices: readonly F[]): F {
  const format = choices.find((choice) => choice.name === name.trim().toLowerCase());
  if (format) return format;
  const names = choices.map((choice) => choice.name).join(", ");
  throw new InputError(
    "invalid_parameter",
    `Unknown format ${quoted(name)}. Choose from: ${names}.`,
  );
}
