import { createHash } from "node:crypto";
import { isNote } from "../../../script/files/gather_scripts.ts";
import { isPlainTextName, isScriptName } from "../../../script/files/script_names.ts";
import type { ScriptFile } from "../../../script/files/sibling_axes.ts";
import { readZip } from "../../../script/files/zip.ts";
import { readScript } from "../../../script/formats/read_script.ts";
import { InputError } from "../../../script/model/input_error.ts";
import { checkFileSize } from "../../../script/model/limits.ts";
import { getStats } from "../../../script/model/stats.ts";
import { fileNameOf, type Problem, type ScriptFacts } from "../model.ts";
import { diskProblem } from "./disk_problem.ts";

/** Measures every script in a file. A read-me has none, and a bad script has its problem. */
export function readSource(location: string): ScriptFacts[] {
  try {
    const file = loadFile(location);
    if (!/\.zip$/i.test(location)) return isNote(file) ? [] : [measure(file)];
    return readZip(file.bytes, (entry) => isScriptName(entry) || isPlainTextName(entry))
      .filter((entry) => !isNote(entry))
      .map((entry) => ({ ...measure(entry), entry: entry.name }));
  } catch (error) {
    return [{ problem: problemOf(error) }];
  }
}

/** The bytes of script files, each by itself or as an `entry` of a zip, under their bare names. */
export function loadScripts(parts: readonly { location: string; entry?: string }[]): ScriptFile[] {
  try {
    return [...Map.groupBy(parts, ({ location }) => location)].flatMap(([location, ofFile]) => {
      const file = loadFile(location);
      const entries = ofFile.flatMap(({ entry }) => entry ?? []);
      if (!entries.length) return [file];
      const unpacked = readZip(file.bytes, (name) => entries.includes(name));
      return entries.map((entry) => {
        const found = unpacked.find(({ name }) => name === entry);
        if (!found) throw new InputError("file_error", `It is no longer in ${file.name}.`);
        return { name: fileNameOf(entry), bytes: found.bytes };
      });
    });
  } catch (error) {
    throw new InputError("file_error", `The script did not load. ${problemOf(error).message}`);
  }
}

function loadFile(location: string): ScriptFile {
  const name = fileNameOf(location);
  checkFileSize(name, Deno.statSync(location).size);
  return { name, bytes: Deno.readFileSync(location) };
}

function measure({ name, bytes }: ScriptFile): ScriptFacts {
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
  try {
    return { hash, stats: getStats(readScript(bytes, { name }).script) };
  } catch (error) {
    return { hash, problem: problemOf(error) };
  }
}

function problemOf(error: unknown): Problem {
  return error instanceof InputError ? { message: error.message } : diskProblem(error);
}
