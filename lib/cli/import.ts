import { contentHashOf, describeUpload, shortList } from "../server/catalog/describe_upload.ts";
import type { Labels } from "../server/catalog/entry.ts";
import { parseLabels } from "../server/catalog/labels.ts";
import { newIdentity } from "../server/access/tokens.ts";
import { counted, formatCount } from "../script/model/wording.ts";
import { type Command, CommandError } from "./command.ts";
import { Importer } from "./importer.ts";
import { eachInput } from "./inputs.ts";
import { importHistory } from "./library_backup.ts";
import { CATALOG_HELP, withCatalog } from "./open_catalog.ts";
import { userPath } from "./paths.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";
import { isBackup, isPartOfBackup, restoreBackup } from "./restore_backup.ts";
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
    folderTags: { help: "Also tag each script with the names of the folders that it is in" },
    visibility: {
      value: "WHICH",
      help: "listed or unlisted. Default: listed, or as an export has it",
    },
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
    const { from } = readingSettings(given);
    if (backups.length && given.has("from")) {
      throw new CommandError("--from does not apply to an export, which names its files' formats.");
    }
    const folderTags = given.has("folderTags");
    if (backups.length && folderTags) {
      throw new CommandError("--folder-tags does not apply to an export, which has its own tags.");
    }
    return withCatalog(async (catalog, database) => {
      const importer = new Importer(catalog);
      let failures = 0;
      for (const folder of backups) {
        failures += await restoreBackup(folder, importer, labels);
        failures += await importHistory(database, folder);
      }
      if (others.length) {
        failures += await addFiles(others, importer, { labels, from, folderTags });
      }
      await importer.flush();
      say(
        `Imported ${counted(importer.added, "script")}; ${
          formatCount(importer.skipped)
        } already there` +
          `${failures ? `; ${formatCount(failures)} failed` : ""}.`,
      );
      const flags = [...Object.keys(labels), ...folderTags ? ["folder-tags"] : []];
      if (flags.length && importer.skipped) {
        say(
          `${flags.map((name) => `--${name}`).join(" and ")} did not change the ` +
            `${counted(importer.skipped, "script")} already there. To change tags or visibility, ` +
            "select scripts in the catalog.",
        );
      }
      return failures;
    });
  },
};

interface ImportSettings {
  labels: Partial<Labels>;
  from?: string;
  folderTags: boolean;
}

function addFiles(
  operands: string[],
  importer: Importer,
  { labels, from, folderTags }: ImportSettings,
): Promise<number> {
  const seen = new Set<string>();
  return eachInput(operands, async ({ files, folder, subfolder, inZip }) => {
    // The manifest of an export that lies in the folder is refused, and says why.
    if (folder && isPartOfBackup(folder)) return;
    const hash = contentHashOf(files);
    if (seen.has(hash) || await importer.catalog.holds(hash)) return void importer.skipped++;
    if (files.length > 1 && await importer.catalog.holds(contentHashOf([files[0]]))) {
      say(
        `${
          files[0].name
        }: The catalog has it without its axis files. To add them, upload all its files there as a new revision.`,
      );
      return void importer.skipped++;
    }
    const upload = describeUpload(files, labels, from);
    if (folderTags) {
      upload.labels.tags = shortList([...`${subfolder}${inZip}`.split("/"), ...upload.labels.tags]);
    }
    await importer.add({ upload, ...newIdentity() });
    seen.add(hash);
  });
}
