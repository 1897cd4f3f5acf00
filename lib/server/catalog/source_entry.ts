import type { SourceEntry } from "../../script/files/source_entry.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Context } from "../host/types.ts";
import { filesOf, type Form, hasFiles } from "../http/read_form.ts";
import { editedCredits } from "./credits.ts";
import { requestedRevision, revisionIn, storedFiles } from "./stored_script.ts";
import type { StoredFiles } from "../work/work_queue.ts";
import type { ImportedConfig } from "../../script/restim/import_config.ts";

/** The catalog script that a form starts from, named by its fields `script` and `revision`. */
export async function chosenSource(
  ctx: Context,
  fields: URLSearchParams,
): Promise<SourceEntry | undefined> {
  if (!fields.get("script")) return undefined;
  const entry = await requestedRevision(ctx, fields, fields.get("script")!);
  const { id, title, details: { files: [main, ...others] } } = entry;
  const files = [{ ...main, credits: editedCredits(entry) }, ...others];
  return { id, title, revision: entry.revision, isPinned: !!revisionIn(fields), files };
}

/** The files of a posted form; without any, those of the catalog script that it started from. */
export async function filesToWorkOn(
  ctx: Context,
  form: Form,
): Promise<ScriptFile[] | StoredFiles> {
  const id = form.fields.get("script");
  return !id || hasFiles(form)
    ? filesOf(form)
    : storedFiles(ctx.state, await requestedRevision(ctx, form.fields, id));
}

/** The restim settings in a form's file `config`, if it has one. */
export async function postedConfig(
  { state }: Context,
  form: Form,
): Promise<ImportedConfig | undefined> {
  if (!hasFiles(form, "config")) return undefined;
  return await state.work.run("importConfig", { files: filesOf(form, "config") });
}
