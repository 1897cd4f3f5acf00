import type { EditorStart } from "../../script/editing/editor_start.ts";
import { parseTimestamp } from "../../script/model/timestamp.ts";
import { checkDrafts } from "../../script/options/drafts.ts";
import { pickOptions } from "../../script/options/options.ts";
import { timeOption } from "../../script/options/time_option.ts";
import { TWEEN } from "../../script/patterns/tween_options.ts";
import { mayEdit, mayUpload } from "../access/viewer.ts";
import type { Context } from "../host/types.ts";
import { chosenSource } from "./source_entry.ts";

/** The data of the editor's page, from its query: `script` and `revision`, or `step`; and `t`. */
export async function editorPage(
  ctx: Context,
  fromLibrary: Pick<EditorStart, "video" | "served"> = {},
): Promise<{ start: EditorStart; maySave: boolean }> {
  const { state, url: { searchParams } } = ctx;
  const { t } = pickOptions({ t: timeOption("Start") }, searchParams);
  const source = await chosenSource(ctx, searchParams);
  const steps = searchParams.getAll("step").filter(Boolean);
  checkDrafts([TWEEN], steps);
  state.head = { title: "Editor", wide: true, noindex: !!(source || fromLibrary.video) };
  const start = {
    ...fromLibrary,
    entry: source && { ...source, mayRevise: mayEdit(state, state.entry!) },
    pattern: steps.length ? steps : undefined,
    startMs: parseTimestamp(t) || 0,
  };
  return { start, maySave: mayUpload(state) };
}
