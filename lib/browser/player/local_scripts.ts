import { readChosenFile } from "../dom/chosen_files.ts";
import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import type { Reading } from "../../script/formats/read_script.ts";
import { isScriptName } from "../../script/files/script_names.ts";
import { readAxesAlone, readSiblings } from "../../script/files/sibling_axes.ts";
import { readZip } from "../../script/files/zip.ts";
import { InputError, naming } from "../../script/model/input_error.ts";
import { checkFileSize } from "../../script/model/limits.ts";

/** Reads the files of one script from this computer. */
export async function readLocalScript({ kind, files }: ScriptSet<File>): Promise<Reading> {
  const read = await Promise.all(files.map(readChosenFile));
  return kind === "axes" ? readAxesAlone(read) : readSiblings(read);
}

/** The scripts in a zip, each with the zip as its folder. */
export async function scriptsInZip(zip: File): Promise<File[]> {
  checkFileSize(zip.name, zip.size);
  const { bytes } = await readChosenFile(zip);
  const entries = naming(zip.name, () => readZip(bytes, isScriptName));
  if (!entries.length) throw new InputError("unknown_format", `${zip.name}: It holds no script.`);
  return entries.map(({ name, bytes }) => new File([bytes], `${zip.name}/${name}`));
}
