import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import type { Editor } from "@/lib/browser/editor/editor.ts";
import { nearestIndex } from "@/lib/script/editing/lane.ts";
import { getSpeed } from "@/lib/script/model/speed.ts";
import { formatTimestamp } from "@/lib/script/model/timestamp.ts";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";

type Buttons = Partial<Record<keyof typeof COMMANDS, string>>;

/** The commands of each row, with the short names that their buttons show. */
const ROWS: Record<string, Buttons> = {
  Select: { selectAll: "All", selectNone: "None", selectBefore: "Before", selectAfter: "After" },
  Narrow: { tops: "Tops", middles: "Middles", bottoms: "Bottoms" },
  Move: { lower: "Down", raise: "Up", earlier: "Earlier", later: "Later", bring: "Here" },
  Change: { remove: "Delete", equalize: "Equalize", invert: "Invert", isolate: "Isolate" },
  Copy: { copy: "Copy", cut: "Cut", paste: "Paste", pasteExact: "Paste exact" },
  Add: { repeat: "Repeat stroke", alternate: "Alternating" },
};

/** A button for each edit, so that none needs a keyboard. */
export function EditPanel({ editor }: EditorProps): JSX.Element {
  const target = useComputed(() => describeTarget(editor));
  return (
    <div class="flex flex-col gap-1.5">
      <p class="h-5 truncate text-sm [contain:strict]">{target}</p>
      {Object.entries(ROWS).map(([row, buttons]) => (
        <div key={row} role="group" aria-label={row} class="flex items-center gap-1">
          <span aria-hidden="true" class="w-12 shrink-0 text-xs text-muted">{row}</span>
          {Object.entries(buttons).map(([name, text]) => (
            <CommandButton
              key={name}
              editor={editor}
              command={COMMANDS[name as keyof Buttons]}
              pressed={name === "alternate" ? editor.alternates.value : undefined}
              class="!flex-auto !px-1 !text-xs lg:!h-7"
            >
              {text}
            </CommandButton>
          ))}
        </div>
      ))}
    </div>
  );
}

/** What the buttons would change. */
function describeTarget({ lane, transport }: Editor): string {
  const { actions, selection } = lane.value;
  const all = counted(actions.length, "action");
  if (selection.length > 1) return `${formatCount(selection.length)} of ${all} selected`;
  const timeMs = selection[0] ?? transport.playhead.restMs.value;
  const index = timeMs === undefined ? -1 : nearestIndex(actions, timeMs);
  if (index < 0) return all;
  const { at, pos } = actions[index];
  const speed = index
    ? `, ${formatCount(getSpeed(actions[index - 1], actions[index]))} units/s`
    : "";
  return `${selection.length ? "Selected" : "Nearest"}: ${pos} at ${
    formatTimestamp(at).replace(/^0/, "")
  }${speed}`;
}
