import { join } from "node:path";
import { decodeText } from "../script/formats/text/decode_text.ts";
import { InputError } from "../script/model/input_error.ts";
import { counted } from "../script/model/wording.ts";
import type { Database } from "../server/database/database.ts";
import {
  formatHistoryFile,
  HISTORY_FILE,
  parseHistoryFile,
  readHistoryRecords,
  restoreHistory,
} from "../server/library/history_backup.ts";
import { statOf } from "./paths.ts";
import { say } from "./terminal.ts";
import { writeWhole } from "./write_whole.ts";

/** Adds the library's history, if there is any, to the export in `folder`. */
export async function exportHistory(database: Database, folder: string): Promise<void> {
  const records = await readHistoryRecords(database);
  if (!records.length) return;
  writeWhole(
    join(folder, HISTORY_FILE),
    new TextEncoder().encode(formatHistoryFile(records)),
    true,
  );
  say(`Exported the history of ${counted(records.length, "video")}.`);
}

/** Restores the library's history, if the export in `folder` has any. Gives the number of failures. */
export async function importHistory(database: Database, folder: string): Promise<number> {
  const path = join(folder, HISTORY_FILE);
  if (!statOf(path)) return 0;
  try {
    const records = parseHistoryFile(decodeText(Deno.readFileSync(path), () => {}));
    await restoreHistory(database, records);
    say(`Imported the history of ${counted(records.length, "video")}.`);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    say(`${HISTORY_FILE}: ${error.message}`);
    return 1;
  }
}
