import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import type { Drafts } from "@/lib/browser/editor/files/drafts.ts";
import { hasFilePickers } from "@/lib/browser/editor/files/file_access.ts";
import { pickAndOpen } from "@/lib/browser/editor/files/open.ts";
import { NEW_ORIGIN } from "@/lib/browser/editor/files/origin.ts";
import { download } from "@/lib/browser/editor/files/save.ts";
import { stemOf } from "@/lib/script/files/file_name.ts";
import { Button } from "../Button.tsx";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";

interface TitleBarProps extends EditorProps {
  drafts: Drafts;
  /** Shown until a script is open. */
  loadingTitle?: string;
  onSave(): void;
  onHelp(): void;
}

/** The script's name, whether it is saved, and the buttons that open, undo and save. */
export function TitleBar(props: TitleBarProps): JSX.Element {
  const { editor, drafts, loadingTitle } = props;
  const origin = editor.origin.value;
  const title = (origin === NEW_ORIGIN && loadingTitle) || origin.entry?.title ||
    stemOf(origin.name);
  const status = useComputed(() => {
    if (!editor.isUnsaved.value) return "";
    return drafts.isKept.value ? "Unsaved · draft kept" : "Unsaved";
  });
  const undoLabel = useComputed(() => editor.history.value.past.at(-1)?.label).value;
  const redoLabel = useComputed(() => editor.history.value.future.at(-1)?.label).value;

  function open({ currentTarget }: MouseEvent): void {
    if (hasFilePickers()) editor.attempt(() => pickAndOpen(editor));
    else {(currentTarget as Element).closest("section")!.querySelector<HTMLElement>("[type=file]")!
        .click();}
  }
  return (
    <div class="flex flex-wrap items-center gap-x-2 gap-y-1 lg:col-span-2">
      <div class="flex min-w-0 flex-1 items-baseline gap-3 phone:basis-full">
        <h1 class="truncate text-lg font-semibold tracking-tight sm:text-xl" title={title}>
          {title}
        </h1>
        <p class="shrink-0 text-sm text-muted">{status}</p>
      </div>
      <div class="flex items-center gap-1 no-js:hidden phone:w-full sm:gap-2">
        <div class="mr-auto flex">
          <CommandButton
            editor={editor}
            command={COMMANDS.undo}
            look="quiet"
            icon="undo"
            disabled={!undoLabel}
            title={`Undo ${undoLabel ?? ""} (Ctrl+Z)`}
          />
          <CommandButton
            editor={editor}
            command={COMMANDS.redo}
            look="quiet"
            icon="redo"
            disabled={!redoLabel}
            title={`Redo ${redoLabel ?? ""} (Ctrl+Y)`}
          />
          <Button
            data-opens-sheet
            look="quiet"
            icon="help"
            label="Keyboard shortcuts"
            class="phone:hidden"
            onClick={props.onHelp}
          />
        </div>
        <Button class="phone:!px-2.5" onClick={open}>Open…</Button>
        <Button data-opens-sheet class="phone:!px-2.5" onClick={props.onSave}>Save…</Button>
        <Button
          look="primary"
          class="phone:!px-2.5"
          onClick={() => editor.attempt(() => download(editor))}
        >
          Download
        </Button>
      </div>
    </div>
  );
}
