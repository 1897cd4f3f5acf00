import { dirname, join } from "node:path";
import { type BackupRecord, formatManifest, sha256Of } from "../server/catalog/backup_manifest.ts";
import type { Catalog } from "../server/catalog/catalog.ts";
import type { Entry } from "../server/catalog/entry.ts";
import { pickLabels } from "../server/catalog/labels.ts";
import { type Database, DatabaseError } from "../server/database/database.ts";
import { MANIFEST_NAME } from "../script/files/export_marker.ts";
import { safePath, unusedName } from "../script/files/file_name.ts";
import { counted, cut } from "../script/model/wording.ts";
import { type Command, CommandError } from "./command.ts";
import { exportHistory } from "./library_backup.ts";
import { CATALOG_HELP, withCatalog } from "./open_catalog.ts";
import { causeOf, statOf, userPath } from "./paths.ts";
import { say, showProgress } from "./terminal.ts";
import { writeWhole } from "./write_whole.ts";

export const exportCatalog: Command = {
  name: "export",
  summary: "Back the whole catalog up as a plain folder, which import restores",
  operands: "FOLDER",
  flags: {},
  moreHelp: () => [CATALOG_HELP],
  async run(operands) {
    if (operands.length !== 1) throw new CommandError("Name one new folder to export to.");
    const folder = userPath(operands[0]);
    if (statOf(folder) && (!statOf(folder)!.isDirectory || [...Deno.readDirSync(folder)].length)) {
      throw new CommandError(`${operands[0]} is not empty. Export to a new folder.`);
    }
    const count = await withCatalog(
      (catalog, database) =>
        writeBackup(catalog, database, folder).catch((error) => {
          throw error instanceof DatabaseError
            ? error
            : new CommandError(`The export is not finished. ${causeOf(error)}`);
        }),
      { onlyToRead: true },
    );
    say(`Exported ${counted(count, "script")} to ${operands[0]}.`);
    return 0;
  },
};

async function writeBackup(catalog: Catalog, database: Database, folder: string): Promise<number> {
  const writeManifest = (records?: BackupRecord[]): void =>
    writeWhole(
      join(folder, MANIFEST_NAME),
      new TextEncoder().encode(formatManifest(records)),
      true,
    );
  Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Without this, half a backup would be imported as plain files, and its unlisted scripts listed.
  writeManifest();
  const total = await catalog.count();
  const records: BackupRecord[] = [];
  for await (const entry of catalog.entries()) {
    showProgress(records.length, Math.max(total, records.length), entry.title);
    const record = await writeEntry(catalog, folder, entry);
    if (record) records.push(record);
  }
  await exportHistory(database, folder);
  writeManifest(records);
  return records.length;
}

/** Writes the files of all an entry's revisions. Undefined when it was deleted a moment ago. */
export async function writeEntry(
  catalog: Catalog,
  folder: string,
  entry: Entry,
): Promise<BackupRecord | undefined> {
  const { id, title, createdAt, tokenHash, ownerHash, lastRevision } = entry;
  const place = `scripts/${cut(title, 40).replace(/[\\/.]/g, "_")} ${id}`;
  const written: BackupRecord["pastRevisions"] = [];
  for (const { revision, note, revisedAt, lastCredits } of await catalog.revisions(entry)) {
    const atRevision = await catalog.atRevision(entry, revision);
    const stored = atRevision ? await catalog.files(atRevision) : [];
    const subfolder = revision === entry.revision ? place : `${place}/revision ${revision}`;
    const taken = new Set<string>();
    const files = stored.map((file) => {
      const path = safePath(`${subfolder}/${unusedName(safePath(file.name), taken)}`);
      Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeWhole(join(folder, path), file.bytes, true);
      return { name: file.name, format: file.format, path, sha256: sha256Of(file.bytes) };
    });
    if (files.length) written.push({ revision, note, revisedAt, files, lastCredits });
  }
  // When the newest revision is deleted an older one takes its place, and is then not found above.
  const current = await catalog.find(id);
  if (current && current.revision !== entry.revision) return writeEntry(catalog, folder, current);
  const [newest, ...pastRevisions] = written;
  const identity = { id, createdAt, tokenHash, ownerHash };
  return newest && { ...identity, ...pickLabels(entry), ...newest, lastRevision, pastRevisions };
}
