import { join, resolve } from "node:path";
import { MANIFEST_NAME } from "../catalog/backup_manifest.ts";
import { contentHashOf, describeUpload } from "../catalog/describe_upload.ts";
import type { Labels } from "../catalog/entry.ts";
import { parseLabels } from "../catalog/labels.ts";
import { newIdentity } from "../catalog/tokens.ts";
import { InputError } from "../funscript/input_error.ts";
import { counted, formatCount } from "../funscript/wording.ts";
import { type Command, CommandError } from "./command.ts";
import { Importer } from "./importer.ts";
import { eachInput } from "./inputs.ts";
import { CATALOG_HELP, withCatalog } from "./open_catalog.ts";
import { shownPath, userPath } from "./paths.ts";
import { READING_FLAGS } from "./reading_flags.ts";
import { isBackup, restoreBackup } from "./restore_backup.ts";
import { say } from "./terminal.ts";

export const importScripts: Command = {
  name: "import",
  summary: "Add a folder of scripts to the catalog, or restore an export",
  operands: "FOLDER...",
  flags: {
    tags: {
      value: "TAGS",
      help: "Give these tags, with commas between, in place of the files' own",
    },
    visibility: { value: "WHICH", help: "listed (default) or unlisted" },
    from: READING_FLAGS.from,
  },
  moreHelp: () => [
    "\nSubfolders and zips are included. What the catalog already has is passed over.",
    CATALOG_HELP,
  ],
  run(operands, given) {
    if (!operands.length) throw new CommandError("Name a folder to import.");
    const labels = parseLabels({
      tags: given.get("tags") ?? undefined,
      visibility: given.get("visibility") ?? undefined,
    });
    const backups = operands.map(userPath).filter(isBackup);
    const others = operands.filter((operand) => !backups.includes(userPath(operand)));
    return withCatalog(async (catalog) => {
      const importer = new Importer(catalog);
      let failures = 0;
      for (const folder of backups) failures += await restoreBackup(folder, importer);
      if (others.length) {
        failures += await addFiles(others, importer, labels, given.get("from") ?? undefined);
      }
      await importer.flush();
      say(
        `Imported ${counted(importer.added, "script")}; ${
          formatCount(importer.skipped)
        } already there` +
          `${failures ? `; ${formatCount(failures)} failed` : ""}.`,
      );
      return failures;
    });
  },
};

function addFiles(
  operands: string[],
  importer: Importer,
  labels: Partial<Labels>,
  from?: string,
): Promise<number> {
  const seen = new Set<string>();
  return eachInput(operands, async ({ files, folder }) => {
    // As plain files, a backup's scripts would lose their links, and the unlisted ones their privacy.
    const backup = folder && resolve(folder, "../..");
    if (backup && isBackup(backup)) {
      const message = `${files[0].name}: It belongs to the export that ${
        shownPath(join(backup, MANIFEST_NAME))
      } describes. Import that folder by itself.`;
      throw new InputError("file_error", message);
    }
    const hash = contentHashOf(files);
    if (seen.has(hash) || await importer.catalog.holds(hash)) return void importer.skipped++;
    await importer.add(describeUpload(files, labels, from), newIdentity().identity);
    seen.add(hash);
  });
}
