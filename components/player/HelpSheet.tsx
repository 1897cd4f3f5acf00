import type { JSX } from "preact";
import { Sheet } from "../Sheet.tsx";

interface HelpSheetProps {
  /** The keys of each shortcut, and what they do. */
  shortcuts: readonly { shown: readonly string[]; does: string }[];
  onClose(): void;
}

export function HelpSheet({ shortcuts, onClose }: HelpSheetProps): JSX.Element {
  const rows = [{ shown: ["Esc"], does: "Stop everything" }, ...shortcuts];
  return (
    <Sheet title="Keyboard shortcuts" onClose={onClose}>
      <dl class="flex flex-col gap-2 text-sm">
        {rows.map(({ shown, does }) => (
          <div key={does} class="flex items-center gap-3">
            <dt class="flex min-w-[7rem] shrink-0 gap-1">
              {shown.map((key) => (
                <kbd key={key} class="rounded border bg-well px-2 py-0.5 text-xs">{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </Sheet>
  );
}
