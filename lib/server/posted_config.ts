import type { ImportedConfig } from "../restim/import_config.ts";
import { filesOf, hasFiles } from "./read_form.ts";
import type { State } from "./state.ts";

/** The restim settings in a form's file `config`, if it has one. */
export async function postedConfig(
  { work }: State,
  form: FormData,
): Promise<ImportedConfig | undefined> {
  if (!hasFiles(form, "config")) return undefined;
  return await work.run("importConfig", { files: await filesOf(form, "config") });
}
