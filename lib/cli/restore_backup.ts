import { join } from "node:path";
import {
  type BackupRecord,
  checkRecord,
  parseManifest,
  sha256Of,
} from "../server/catalog/backup_manifest.ts";
import { describeUpload } from "../server/catalog/describe_upload.ts";
import type { Labels } from "../server/catalog/entry.ts";
import { parseLabels, parseNote } from "../server/catalog/labels.ts";
import type { NewEntry } from "../server/catalog/write_entries.ts";
import { isExportManifest, MANIFEST_NAME, MARKER_BYTES } from "../script/files/export_marker.ts";
import type { ScriptFile } from "../script/files/sibling_axes.ts";
import { InputError } from "../script/model/input_error.ts";
import type { Importer } from "./importer.ts";
import { causeOf } from "./paths.ts";
import { say, showProgress } from "./terminal.ts";

/** Whether `export` wrote this folder. */
export function isBackup(folder: string): boolean {
  try {
    using file = Deno.openSync(join(folder, MANIFEST_NAME));
    const start = new Uint8Array(MARKER_BYTES);
    file.readSync(start);
    return isExportManifest(MANIFEST_NAME, start);
  } catch {
    return false;
  }
}

/** Whether this folder has the files of an exported script, or of one of its past revisions. */
export function isPartOfBackup(folder: string): boolean {
  return ["../..", "../../.."].some((above) => isBackup(join(folder, above)));
}

/**
 * Restores each entry whose id the catalog does not have, with `changes` in place of its own labels.
 * Gives the number that failed.
 */
export async function restoreBackup(
  folder: string,
  importer: Importer,
  changes: Partial<Labels>,
): Promise<number> {
  const records = parseManifest(Deno.readTextFileSync(join(folder, MANIFEST_NAME)));
  const seen = new Set<string>();
  let failures = 0;
  for (const [i, unchecked] of records.entries()) {
    try {
      const record = checkRecord(unchecked);
      showProgress(i, records.length, record.title);
      if (seen.has(record.id) || await importer.catalog.find(record.id)) importer.skipped++;
      else await importer.add(readEntry(folder, record, changes), "id");
      seen.add(record.id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(`Entry ${i + 1} of ${MANIFEST_NAME}: ${error.message}`);
      failures++;
    }
  }
  await importer.flush();
  return failures;
}

function readEntry(folder: string, record: BackupRecord, changes: Partial<Labels>): NewEntry {
  const { id, createdAt, tokenHash, ownerHash, revision, lastRevision } = record;
  const read = (files: BackupRecord["files"]): ScriptFile[] =>
    files.map((file) => readChecked(folder, file));
  const past = record.pastRevisions.map(({ files, note, lastCredits, ...label }) => ({
    ...describeUpload(read(files)),
    ...label,
    note: parseNote(note),
    lastCredits: lastCredits && { ...lastCredits, ...parseLabels(lastCredits) },
  }));
  const revisedAt = record.revisedAt ?? createdAt;
  return {
    upload: describeUpload(read(record.files), { ...parseLabels(record), ...changes }),
    identity: { id, createdAt, tokenHash, ownerHash },
    history: { revision, note: parseNote(record.note), revisedAt, lastRevision, past },
  };
}

function readChecked(
  folder: string,
  { name, format, path, sha256 }: BackupRecord["files"][number],
): ScriptFile {
  let file: ScriptFile;
  try {
    file = { name, format, bytes: Deno.readFileSync(join(folder, path)) };
  } catch (error) {
    throw new InputError("file_error", `${path}: ${causeOf(error)}`);
  }
  if (sha256Of(file.bytes) === sha256) return file;
  throw new InputError("file_error", `${path}: The file has changed since the export.`);
}
