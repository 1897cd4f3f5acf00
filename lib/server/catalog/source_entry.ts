import type { SourceEntry } from "../../script/files/source_files.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Context } from "../host/types.ts";
import { filesOf, type Form, hasFiles } from "../http/read_form.ts";
import { requestedEntry, storedFiles } from "./stored_script.ts";
import type { StoredFiles } from "../work/work_queue.ts";
import type { ImportedConfig } from "../../script/restim/import_config.ts";

/** The catalog script that a form starts from, named by its field `script`. */
export async function chosenSource(
  ctx: Context,
  fields: URLSearchParams,
): Promise<SourceEntry | undefined> {
  if (!fields.get("script")) return undefined;
  const { id, title, details } = await requestedEntry(ctx, fields.get("script")!);
  return { id, title, files: details.files };
}

/** The files of a posted form; without any, those of the catalog script that it started from. */
export async function filesToWorkOn(
  ctx: Context,
  form: Form,
): Promise<ScriptFile[] | StoredFiles> {
  const id = form.fields.get("script");
  return !id || hasFiles(form)
    ? filesOf(form)
    : storedFiles(ctx.state, await requestedEntry(ctx, id));
}

/** The restim settings in a form's file `config`, if it has one. */
export async function postedConfig(
  { state }: Context,
  form: Form,
): Promise<ImportedConfig | undefined> {
  if (!hasFiles(form, "config")) return undefined;
  return await state.work.run("importConfig", { files: filesOf(form, "config") });
}
