import { InputError } from "../funscript/input_error.ts";
import { quoted } from "../funscript/wording.ts";
import type { Format } from "./format.ts";
import { funscript } from "./funscript.ts";
import { handyCsv } from "./handy_csv.ts";
import { mfpCsv } from "./mfp_csv.ts";

/** Every format. Detection goes down this list, so a narrow format stands before a broad one. */
export const FORMATS: readonly Format[] = [funscript, mfpCsv, handyCsv];

export type WritableFormat = Format & Required<Pick<Format, "write">>;

/** The formats that can be written, the default first and the rest by label. */
export const WRITABLE_FORMATS: readonly WritableFormat[] = FORMATS
  .filter((format): format is WritableFormat => format.write !== undefined)
  .sort((a, b) => a.label < b.label ? -1 : 1);

/** The format to write for `name`; funscript when there is none. */
export function writableFormat(name?: string | null): WritableFormat {
  return name ? findFormat(name, WRITABLE_FORMATS) : funscript;
}

/** The format called `name`, or an error that lists the choices. */
export function findFormat<F extends Format>(name: string, choices: readonly F[]): F {
  const format = choices.find((choice) => choice.name === name.trim().toLowerCase());
  if (format) return format;
  const names = choices.map((choice) => choice.name).join(", ");
  throw new InputError(
    "invalid_parameter",
    `Unknown format ${quoted(name)}. Choose from: ${names}.`,
  );
}
