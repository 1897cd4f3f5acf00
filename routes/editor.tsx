import type { JSX } from "preact";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { ScriptEditor, type ScriptEditorProps } from "@/islands/ScriptEditor.tsx";
import { parseTimestamp } from "@/lib/script/model/timestamp.ts";
import { checkDrafts } from "@/lib/script/options/drafts.ts";
import { pickOptions } from "@/lib/script/options/options.ts";
import { timeOption } from "@/lib/script/options/time_option.ts";
import { TWEEN } from "@/lib/script/patterns/tween_options.ts";
import { mayEdit, mayUpload } from "@/lib/server/access/viewer.ts";
import { chosenSource } from "@/lib/server/catalog/source_entry.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";

export const handler: Handlers<ScriptEditorProps> = {
  async GET(ctx) {
    const { state, url: { searchParams } } = ctx;
    const { t } = pickOptions({ t: timeOption("Start") }, searchParams);
    const source = await chosenSource(ctx, searchParams);
    const steps = searchParams.getAll("step").filter(Boolean);
    checkDrafts([TWEEN], steps);
    state.head = { title: "Editor", wide: true, noindex: searchParams.size > 0 };
    const start = {
      entry: source && { ...source, mayRevise: mayEdit(state, state.entry!) },
      pattern: steps.length ? steps : undefined,
      startMs: parseTimestamp(t) || 0,
    };
    return { data: { start, maySave: mayUpload(state) } };
  },
};

export default function EditorPage({ data }: PageProps<ScriptEditorProps>): JSX.Element {
  return (
    <>
      <NeedsJavaScript>The editor needs JavaScript.</NeedsJavaScript>
      <ScriptEditor {...data} />
    </>
  );
}
