import { InputError, naming } from "../model/input_error.ts";
import { checkFileSize } from "../model/limits.ts";
import type { Warn } from "../model/types.ts";
import { EXPORT_ADVICE, isExportManifest } from "./export_marker.ts";
import { isPlainTextName, isScriptName } from "./script_names.ts";
import { readScript } from "../formats/read_script.ts";
import { groupScripts } from "./pairing/group_scripts.ts";
import type { PairOptions } from "./pairing/pair_scripts.ts";
import type { ScriptFile } from "./sibling_axes.ts";
import { isZip, readZip } from "./zip.ts";

/** One item of a batch: the files of a script, main file first, or why there are none. */
export type Gathered =
  | { name: string; files: ScriptFile[]; error?: undefined }
  | { name: string; files?: undefined; error: InputError };

export interface GatherOptions extends Pick<PairOptions<ScriptFile>, "companions" | "otherVideos"> {
  /** Whether the files came along in a folder. By default, those with a folder in their name did. */
  fromFolder?: boolean;
}

/**
 * Sorts files into scripts. Zips are unpacked, and sibling axes join their main file. Read-me files
 * are passed over where they only came along with a folder or a zip. `warn` hears of the script
 * files that pairing passes over.
 */
export function gatherScripts(
  files: readonly ScriptFile[],
  warn: Warn,
  { fromFolder, companions, otherVideos }: GatherOptions = {},
): Gathered[] {
  const isFromFolder = (file: ScriptFile): boolean => fromFolder ?? file.name.includes("/");
  const isBystander = (file: ScriptFile): boolean => isFromFolder(file) && isNote(file);
  refuseExport(files);
  const sets = (found: readonly ScriptFile[], cameAlong: typeof isFromFolder): Gathered[] =>
    groupScripts(found, warn, { cameAlong, companions, otherVideos })
      .map((set) => ({ name: set[0].name, files: set }));
  const unzipped = files.filter((file) => !isZip(file.bytes) && !isBystander(file));
  const gathered = sets(unzipped, isFromFolder);
  let unpackedBytes = 0;
  for (const { name, bytes } of files.filter((file) => isZip(file.bytes))) {
    try {
      checkFileSize(name, bytes.length);
      const found = naming(name, () => {
        const wanted = (entry: string): boolean => isScriptName(entry) || isPlainTextName(entry);
        const entries = readZip(bytes, wanted, unpackedBytes);
        for (const entry of entries) unpackedBytes += entry.bytes.length;
        refuseExport(entries);
        const scripts = entries.filter((entry) => !isNote(entry));
        if (scripts.length) return scripts;
        throw new InputError("unknown_format", "Found no script in this zip or workbook.");
      });
      gathered.push(...sets(found, () => true));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      gathered.push({ name, error });
    }
  }
  return gathered;
}

/** The files of the one script among `files`. */
export function onlyScript(files: readonly ScriptFile[], warn: Warn): ScriptFile[] {
  const scripts = gatherScripts(files, warn, { fromFolder: false });
  if (scripts.length === 1 && scripts[0].error) throw scripts[0].error;
  if (scripts.length === 1) return scripts[0].files!;
  throw new InputError(
    "several_scripts",
    `These files are ${scripts.length} scripts. Send one at a time, with its axis files named ` +
      "like clip.funscript and clip.twist.funscript. To store many, use /api/uploads.",
  );
}

function refuseExport(files: readonly ScriptFile[]): void {
  const manifest = files.find(({ name, bytes }) => isExportManifest(name, bytes));
  if (manifest) throw new InputError("unknown_format", `${manifest.name}: ${EXPORT_ADVICE}`);
}

/** Whether a text or JSON file is something other than a script, such as a read-me. */
export function isNote({ name, bytes }: ScriptFile): boolean {
  if (!isPlainTextName(name) && !/\.json$/i.test(name)) return false;
  try {
    readScript(bytes, { name });
    return false;
  } catch (error) {
    return error instanceof InputError && ["unknown_format", "no_actions"].includes(error.code);
  }
}
