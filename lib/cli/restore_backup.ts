import { join } from "node:path";
import {
  type BackupRecord,
  checkRecord,
  isManifest,
  MANIFEST_NAME,
  parseManifest,
} from "../catalog/backup_manifest.ts";
import { contentHashOf, describeUpload } from "../catalog/describe_upload.ts";
import { parseLabels } from "../catalog/labels.ts";
import type { ScriptFile } from "../formats/sibling_axes.ts";
import { InputError } from "../funscript/input_error.ts";
import type { Importer } from "./importer.ts";
import { causeOf } from "./paths.ts";
import { say, showProgress } from "./terminal.ts";

/** Whether `export` wrote this folder. */
export function isBackup(folder: string): boolean {
  try {
    using file = Deno.openSync(join(folder, MANIFEST_NAME));
    const start = new Uint8Array(200);
    file.readSync(start);
    return isManifest(new TextDecoder().decode(start));
  } catch {
    return false;
  }
}

/** Restores each entry whose id the catalog does not have. Gives the number that failed. */
export async function restoreBackup(folder: string, importer: Importer): Promise<number> {
  const records = parseManifest(Deno.readTextFileSync(join(folder, MANIFEST_NAME)));
  const seen = new Set<string>();
  let failures = 0;
  for (const [i, unchecked] of records.entries()) {
    try {
      const { id, createdAt, tokenHash, ownerHash, format, files, ...labels } = checkRecord(
        unchecked,
      );
      showProgress(i, records.length, labels.title);
      if (seen.has(id) || await importer.catalog.find(id)) importer.skipped++;
      else {
        const upload = describeUpload(
          files.map((file) => readChecked(folder, file)),
          parseLabels(labels),
          format,
        );
        await importer.add(upload, { id, createdAt, tokenHash, ownerHash });
        seen.add(id);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(`Entry ${i + 1} of ${MANIFEST_NAME}: ${error.message}`);
      failures++;
    }
  }
  await importer.flush();
  return failures;
}

function readChecked(
  folder: string,
  { name, path, sha256 }: BackupRecord["files"][number],
): ScriptFile {
  let file: ScriptFile;
  try {
    file = { name, bytes: Deno.readFileSync(join(folder, path)) };
  } catch (error) {
    throw new InputError("file_error", `${path}: ${causeOf(error)}`);
  }
  if (contentHashOf([file]) === sha256) return file;
  throw new InputError("file_error", `${path}: The file has changed since the export.`);
}
