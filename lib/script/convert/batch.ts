import { parseFileName, stemOf } from "../files/file_name.ts";
import { type Gathered, type GatherOptions, gatherScripts } from "../files/gather_scripts.ts";
import type { ScriptFile } from "../files/sibling_axes.ts";
import { type OutputFile, zipFile } from "../files/write_file.ts";
import { ZipWriter } from "../files/zip.ts";
import { InputError } from "../model/input_error.ts";
import { LIMITS, MEGABYTE } from "../model/limits.ts";

/** Hears the share of the work that is done, and what is being worked on. */
export type Report = (share: number, name: string) => void;

/** How one script of a batch went. */
export interface Outcome {
  name: string;
  /** It starts with the name. */
  error?: string;
  /** Repairs, and what the result lacks. */
  notes: string[];
}

export interface BatchResult {
  file: OutputFile;
  outcomes: Outcome[];
}

export interface BatchWork extends GatherOptions {
  /** The name of a zip with several scripts in it. */
  zipStem: string;
  /** What a zip with only this script in it is named after. By default, its main file. */
  nameOf?(set: ScriptFile[]): string;
  /** Pack even a single file. */
  alwaysZip: boolean;
  /** Write any notes into the zip too, as `notes.txt`. */
  withNotes?: boolean;
  /** Makes the files for one script. It adds to `notes`, and reports its own share. */
  make(set: ScriptFile[], notes: string[], report: (share: number) => void): Iterable<OutputFile>;
}

/**
 * Does `work` for each script in `files`. One that fails is listed in the zip's `errors.txt` and
 * the rest go on; it throws only when none is left.
 */
export function runBatch(
  files: readonly ScriptFile[],
  work: BatchWork,
  report?: Report,
): BatchResult {
  const passedOver: string[] = [];
  const scripts = gatherScripts(files, (note) => passedOver.push(note), work);
  const zip = new ZipWriter();
  const outcomes: Outcome[] = [];
  const errors: InputError[] = [];
  let single: OutputFile | undefined;
  for (const [i, { name, files: set, error }] of scripts.entries()) {
    const notes = i === 0 ? passedOver : [];
    const progress = (share: number): void => report?.((i + share) / scripts.length, name);
    try {
      if (error) throw error;
      if (zip.size > LIMITS.requestBytes) throw tooMuch(name);
      progress(0);
      const folder = scripts.length > 1 ? parseFileName(name).folder : "";
      for (const file of work.make(set, notes, progress)) {
        if (scripts.length === 1 && !work.alwaysZip) single = file;
        else zip.add({ ...file, name: folder + file.name });
      }
      outcomes.push({ name, notes });
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
      errors.push(failure);
      outcomes.push({ name, notes, error: failure.message });
    }
  }

  const list = errors.map(({ message }) => message).join("\n");
  if (errors.length === scripts.length) {
    throw new InputError(errors[0]?.code ?? "unknown_format", list || "Found no script there.");
  }
  const notes = work.withNotes ? notesOf(outcomes).join("\n") : "";
  for (const [name, text] of [["errors.txt", list], ["notes.txt", notes]]) {
    if (text) zip.add({ name, bytes: new TextEncoder().encode(`${text}\n`) });
  }
  return { file: single ?? zipFile(zipStemOf(scripts, work), zip), outcomes };
}

function zipStemOf(scripts: readonly Gathered[], work: BatchWork): string {
  if (scripts.length > 1) return work.zipStem;
  const [{ name, files }] = scripts;
  const resultName = files && work.nameOf?.(files);
  return stemOf(resultName ?? name) || "script";
}

/** The notes of a batch, each with the name of its script. */
export function notesOf(outcomes: readonly Outcome[]): string[] {
  return outcomes.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
}

function tooMuch(name: string): InputError {
  const limit = LIMITS.requestBytes / MEGABYTE;
  return new InputError(
    "too_large",
    `${name}: Left for another batch; this zip is past ${limit} MB.`,
  );
}
