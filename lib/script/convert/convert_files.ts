import { readableFormat, writableFormat } from "../formats/formats.ts";
import type { Reading } from "../formats/read_script.ts";
import type { Named } from "../files/pairing/names.ts";
import { readAxesAlone, readSiblings, type ScriptFile } from "../files/sibling_axes.ts";
import { VARIANT_OPTION, variantName } from "../files/variant_name.ts";
import { writeFiles } from "../files/write_file.ts";
import { countActions } from "../model/axes.ts";
import { naming } from "../model/input_error.ts";
import type { Funscript } from "../model/types.ts";
import { parseOption } from "../options/options.ts";
import { applyRecipe, parseRecipe } from "../steps/recipe.ts";
import { type BatchResult, type Report, runBatch } from "./batch.ts";

/** Files, and what to do to the scripts in them. */
export interface Conversion {
  files: ScriptFile[];
  steps: readonly string[];
  /** The format to read them as. Without it, the content decides. */
  from?: string;
  /** The files are all axis files, so the script has no stroke. */
  axesAlone?: boolean;
  /** The format to write. */
  format?: string;
  /** A label for the names of the results, as in `clip (half speed).funscript`. */
  variant?: string;
  /** The videos that lay among the files. Their names tell a title from an axis suffix. */
  otherVideos?: readonly Named[];
  /** Hears the number of actions after reading and after each step. It may throw to end the job. */
  checkpoint?(actions: number): void;
}

/** Reads the `files` of one script and runs it through the steps. */
export function deriveScript(
  { files, steps, from, axesAlone, checkpoint }: Conversion,
): Reading {
  const recipe = parseRecipe(steps);
  const reading = axesAlone ? readAxesAlone(files) : readSiblings(files, from);
  const check = (script: Funscript): void => checkpoint?.(countActions(script));
  check(reading.script);
  if (!recipe.length) return reading;
  const script = naming(files[0].name, () => applyRecipe(reading.script, recipe, check));
  return { ...reading, script };
}

/** Throws when a conversion's own settings are wrong, whatever its files. */
export function checkConversion(
  { steps, from, format, variant = "" }: Omit<Conversion, "files">,
): void {
  parseRecipe(steps);
  readableFormat(from);
  writableFormat(format);
  parseOption("variant", VARIANT_OPTION, variant);
}

/** Converts one script to a file, or several to a zip. The browser and the server both run this. */
export function convertFiles(conversion: Conversion, report?: Report): BatchResult {
  checkConversion(conversion);
  const format = writableFormat(conversion.format);
  const { variant = "", otherVideos } = conversion;
  const nameOf = (files: ScriptFile[]): string => variantName(files, variant, otherVideos);
  return runBatch(conversion.files, {
    zipStem: "converted",
    alwaysZip: !!format.filePerAxis,
    otherVideos,
    nameOf,
    make(files, notes) {
      const { script, warnings } = deriveScript({ ...conversion, files });
      notes.push(...warnings, ...format.loses(script));
      return writeFiles(script, format, nameOf(files));
    },
  }, report);
}
