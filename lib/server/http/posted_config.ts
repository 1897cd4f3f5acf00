import type { ImportedConfig } from "../../script/restim/import_config.ts";
import { filesOf, type Form, hasFiles } from "./read_form.ts";
import type { State } from "../state.ts";

/** The restim settings in a form's file `config`, if it has one. */
export async function postedConfig(
  { work }: State,
  form: Form,
): Promise<ImportedConfig | undefined> {
  if (!hasFiles(form, "config")) return undefined;
  return await work.run("importConfig", { files: filesOf(form, "config") });
}
