import type { Entry, Labels } from "../catalog/entry.ts";
import { parseLabels } from "../catalog/labels.ts";
import type { ScriptFile } from "../formats/sibling_axes.ts";
import { textField } from "./read_form.ts";
import type { State } from "./state.ts";

/** The labels in an upload form. An empty field means "as the file says". */
export function labelsOf(form: FormData): Partial<Labels> {
  const typed = (name: string): string | undefined => textField(form, name).trim() || undefined;
  return parseLabels({
    title: typed("title"),
    tags: typed("tags"),
    visibility: typed("visibility"),
  });
}

/** Stores the one script in `files`. */
export async function addScript(
  { catalog, work }: State,
  files: ScriptFile[],
  labels: Partial<Labels>,
  from?: string,
): Promise<{ entry: Entry; editToken: string }> {
  return await catalog.add(await work.run("describe", { files, labels, from }));
}
