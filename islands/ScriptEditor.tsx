import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Controls } from "@/components/editor/Controls.tsx";
import { EditorStage } from "@/components/editor/EditorStage.tsx";
import { Graph, Overview } from "@/components/editor/Graph.tsx";
import { SaveSheet } from "@/components/editor/SaveSheet.tsx";
import { SidePanel } from "@/components/editor/SidePanel.tsx";
import { TitleBar } from "@/components/editor/TitleBar.tsx";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { HelpSheet } from "@/components/player/HelpSheet.tsx";
import { showAddress } from "@/lib/browser/dom/show_address.ts";
import type { Command } from "@/lib/browser/editor/commands/commands.ts";
import { keyHelp, listenForKeys } from "@/lib/browser/editor/commands/keys.ts";
import { Editor } from "@/lib/browser/editor/editor.ts";
import { Drafts } from "@/lib/browser/editor/files/drafts.ts";
import { NEW_ORIGIN, type Origin } from "@/lib/browser/editor/files/origin.ts";
import { canSaveInPlace, download, saveInPlace } from "@/lib/browser/editor/files/save.ts";
import { openStart } from "@/lib/browser/editor/files/start.ts";
import { Recorder } from "@/lib/browser/editor/recorder.ts";
import type { EditorStart } from "@/lib/script/editing/editor_start.ts";

export interface ScriptEditorProps {
  start: EditorStart;
  /** Whether this visitor may add scripts to the catalog. */
  maySave: boolean;
}

type SheetName = "save" | "help";

export function ScriptEditor({ start, maySave }: ScriptEditorProps): JSX.Element {
  const editor = useMemo(() => new Editor(), []);
  const recorder = useMemo(() => new Recorder(editor), []);
  const drafts = useMemo(() => new Drafts(editor), []);
  const sheet = useSignal<SheetName | undefined>(undefined);
  const toggle = (name: SheetName): void => {
    sheet.value = sheet.value === name ? undefined : name;
  };
  const save = (): Promise<void> | void =>
    canSaveInPlace(editor.origin.value) ? saveInPlace(editor) : toggle("save");
  const pageCommands: Command[] = [
    { label: "Save", keys: ["Ctrl+KeyS"], isImmediate: true, run: save },
    { label: "Download", keys: ["Ctrl+Shift+KeyS"], run: download },
    {
      label: "This list",
      keys: ["F1", "Shift+Slash"],
      isImmediate: true,
      run: () => toggle("help"),
    },
  ];
  useEffect(() => {
    const endings = [drafts.start(), listenForKeys(editor, recorder, pageCommands), editor.start()];
    const opening = new AbortController();
    editor.attempt(() => openStart(editor, start, opening.signal));
    return () => {
      opening.abort();
      for (const end of endings) end();
    };
  }, []);
  useSignalEffect(() => followInAddress(editor.origin.value));

  const close = (): void => void (sheet.value = undefined);
  return (
    <section
      aria-label="Editor"
      class="grid grid-cols-1 gap-2 lg:h-[calc(100dvh-5rem)] lg:min-h-[34rem] lg:grid-cols-[minmax(0,1fr)_25rem] lg:grid-rows-[auto_minmax(0,5fr)_auto_minmax(13.5rem,3fr)_auto] no-js:!flex no-js:!h-auto no-js:!min-h-0 no-js:flex-col"
    >
      <TitleBar
        {...{ editor, drafts }}
        loadingTitle={start.entry?.title}
        onSave={() => toggle("save")}
        onHelp={() => toggle("help")}
      />
      <NeedsJavaScript>The editor needs JavaScript.</NeedsJavaScript>
      <EditorStage
        {...{ editor, drafts, recorder }}
        expectsScript={!!(start.entry || start.pattern || start.served)}
      />
      <SidePanel editor={editor} />
      <Controls editor={editor} />
      <Graph {...{ editor, recorder }} />
      <Overview editor={editor} />
      {sheet.value === "save" && <SaveSheet {...{ editor, maySave }} onClose={close} />}
      {sheet.value === "help" && (
        <div class="contents" onKeyDown={keepScrollKeys}>
          <HelpSheet shortcuts={keyHelp(pageCommands)} onClose={close} />
        </div>
      )}
    </section>
  );
}

/** Keeps the address on the catalog script that is open, so that a reload opens no other. */
function followInAddress(origin: Origin): (() => void) | undefined {
  if (origin === NEW_ORIGIN || location.pathname !== "/editor") return;
  const id = origin.entry?.id ?? null;
  if (id === new URLSearchParams(location.search).get("script")) return;
  return showAddress(id ? `/editor?script=${id}` : "/editor");
}

/** In the long list of keys, these scroll instead of editing. */
function keepScrollKeys(event: KeyboardEvent): void {
  if (/^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End)$/.test(event.key)) event.stopPropagation();
}
