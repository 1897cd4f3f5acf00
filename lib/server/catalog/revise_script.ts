import type { Context } from "../host/types.ts";
import { filesOf, type Form } from "../http/read_form.ts";
import { storageLimit } from "./add_script.ts";
import type { Comparison } from "./compare_scripts.ts";
import type { Entry } from "./entry.ts";
import { parseNote } from "./labels.ts";
import { noSuchRevision } from "./refusals.ts";
import { storedFiles } from "./stored_script.ts";

/** Makes the script in `form` the newest revision of the entry that the route's `:id` names. */
export async function replaceFiles(
  ctx: Context,
  form: Form,
): Promise<{ entry: Entry; warnings: string[] }> {
  const { catalog, work } = ctx.state;
  const note = parseNote(form.fields.get("note"));
  const from = form.fields.get("from") || undefined;
  const upload = await work.run("describe", { files: filesOf(form), labels: {}, from });
  const entry = await catalog.addRevision(ctx.params.id, upload, note, storageLimit(ctx));
  return { entry, warnings: [...upload.details.warnings, ...upload.notes ?? []] };
}

/** Makes a copy of an earlier revision the newest, so that the history loses nothing. */
export async function restoreRevision(ctx: Context, earlier: Entry): Promise<void> {
  const { catalog } = ctx.state;
  const { id, revision } = earlier;
  const files = await catalog.files(earlier);
  const thumbnail = await catalog.thumbnail(id, revision);
  if (!files.length || !thumbnail) throw noSuchRevision(revision);
  const note = `Restored revision ${revision}`;
  await catalog.addRevision(id, { ...earlier, files, thumbnail }, note, storageLimit(ctx));
}

export function compareRevisions(
  { state }: Context,
  older: Entry,
  newer: Entry,
): Promise<Comparison> {
  const [before, after] = [storedFiles(state, older), storedFiles(state, newer)];
  const files = {
    sizeBytes: before.sizeBytes + after.sizeBytes,
    actions: before.actions + after.actions,
    load: async () => [...await before.load(), ...await after.load()],
  };
  return state.work.run("compare", { files, beforeCount: older.details.files.length });
}
