import type { JSX } from "preact";
import { ScriptEditor, type ScriptEditorProps } from "@/islands/ScriptEditor.tsx";
import { editorPage } from "@/lib/server/catalog/editor_page.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";

export const handler: Handlers<ScriptEditorProps> = {
  GET: async (ctx) => ({ data: await editorPage(ctx) }),
};

export default function Editor({ data }: PageProps<ScriptEditorProps>): JSX.Element {
  return <ScriptEditor {...data} />;
}
