import type { Funscript, Warn } from "../model/types.ts";
import type { Source } from "./text/source.ts";

/** A file format. Add one to the table in `formats.ts` and every page, route and command has it. */
export interface Format extends Partial<Reader>, Partial<Writer> {
  /** The value of `format=`, `from=`, `--format` and `--from`. */
  name: string;
  label: string;
  /** Without the dot. Written files get the first. */
  extensions: readonly string[];
  mediaType: string;
}

export interface Reader {
  /** Whether the content is in this format. It throws when the content cannot tell. */
  detect(source: Source): boolean;
  /** Gives a clean script, or throws an `InputError`. */
  read(source: Source, warn: Warn): Funscript;
}

export interface Writer {
  write(script: Funscript): string;
  /** What the format can hold, in a few words. */
  holds: string;
  /** One sentence for each thing in `script` that the written file lacks. */
  loses(script: Funscript): string[];
  /** Each axis is written as a file of its own, and they are packed in a zip. */
  filePerAxis?: boolean;
}
