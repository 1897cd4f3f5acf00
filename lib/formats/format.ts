import type { Funscript, Warn } from "../funscript/types.ts";
import type { Source } from "./source.ts";

/** A file format. Add one to the table in `formats.ts` and every page, route and command has it. */
export interface Format {
  /** The value of `format=` and `--format`. */
  name: string;
  label: string;
  /** Without the dot. Written files get the first. */
  extensions: readonly string[];
  mediaType: string;
  /** Whether the content is in this format. */
  detect(source: Source): boolean;
  /** Gives a clean script, or throws an `InputError`. */
  read(source: Source, warn: Warn): Funscript;
  /** Absent for a format that is only read. */
  write?(script: Funscript): string;
}
