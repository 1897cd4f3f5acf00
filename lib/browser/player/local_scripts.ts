import { readChosenFile } from "../dom/chosen_files.ts";
import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import { isScriptName } from "../../script/files/script_names.ts";
import { readAxesAlone, readSiblings } from "../../script/files/sibling_axes.ts";
import { readZip } from "../../script/files/zip.ts";
import { InputError, naming } from "../../script/model/input_error.ts";
import { checkFileSize } from "../../script/model/limits.ts";
import { type LocalFile, localFile, withoutFolder } from "./local_file.ts";
import type { LoadedScript, ScriptChoice } from "./script_selection.ts";

/** Reads the files of one script from this computer, and applies `steps`. */
export async function readLocalScript(
  { kind, files }: ScriptSet<LocalFile>,
  steps: readonly string[] = [],
): Promise<LoadedScript> {
  const read = await Promise.all(files.map(async (file) => readChosenFile(await file.open())));
  const { script, warnings } = kind === "axes" ? readAxesAlone(read) : readSiblings(read);
  if (!steps.length) return { script, warnings };
  const { applyRecipe, parseRecipe } = await import("../../script/steps/recipe.ts");
  return { script: applyRecipe(script, parseRecipe(steps)), warnings };
}

/** A local script as the player's picker offers it. */
export function localChoice(set: ScriptSet<LocalFile>): ScriptChoice {
  // An axis file can also be picked for the stroke, and that is another choice.
  const id = set.files[0].name + (set.kind === "axes" ? " (no stroke)" : "");
  const name = withoutFolder(id);
  return { id, name, load: (steps) => readLocalScript(set, steps) };
}

/** The scripts in a zip, each with the zip as its folder. */
export async function scriptsInZip(zip: LocalFile): Promise<LocalFile[]> {
  const file = await zip.open();
  checkFileSize(zip.name, file.size);
  const { bytes } = await readChosenFile(file);
  const entries = naming(zip.name, () => readZip(bytes, isScriptName));
  if (!entries.length) throw new InputError("unknown_format", `${zip.name}: It holds no script.`);
  return entries.map(({ name, bytes }) => localFile(new File([bytes], `${zip.name}/${name}`)));
}
