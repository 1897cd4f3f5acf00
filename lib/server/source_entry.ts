import type { SourceEntry } from "../browser/source_files.ts";
import type { Context } from "../host/types.ts";
import type { Conversion } from "../jobs/convert_files.ts";
import { filesOf, hasFiles, textField } from "./read_form.ts";
import { requestedEntry, storedFiles } from "./stored_script.ts";

/** The catalog script that a form starts from, named by its field `script`. */
export async function chosenSource(
  ctx: Context,
  fields: URLSearchParams,
): Promise<SourceEntry | undefined> {
  if (!fields.get("script")) return undefined;
  const { id, title, details } = await requestedEntry(ctx, fields.get("script")!);
  return { id, title, fileNames: details.fileNames, format: details.format };
}

/** The files of a posted form; without any, those of the catalog script that it started from. */
export async function filesToWorkOn(
  ctx: Context,
  form: FormData,
): Promise<Pick<Conversion, "files" | "from">> {
  const id = textField(form, "script");
  if (!id || hasFiles(form)) return { files: await filesOf(form) };
  const { files, from } = await storedFiles(ctx.state, await requestedEntry(ctx, id));
  return { files, from: textField(form, "from") || from };
}
