import { describeUpload } from "../catalog/describe_upload.ts";
import type { Entry } from "../catalog/entry.ts";
import { parseLabels } from "../catalog/labels.ts";
import { oneScriptOf, textField } from "./read_form.ts";
import type { State } from "./state.ts";

/** Stores the script in an upload form. An empty field means "as the file says". */
export async function addScript(
  { catalog }: State,
  form: FormData,
): Promise<{ entry: Entry; editToken: string }> {
  const typed = (name: string): string | undefined => textField(form, name).trim() || undefined;
  const labels = parseLabels({
    title: typed("title"),
    tags: typed("tags"),
    visibility: typed("visibility"),
  });
  return await catalog.add(describeUpload(await oneScriptOf(form), labels));
}
