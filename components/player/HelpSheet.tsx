import type { JSX, RefObject } from "preact";
import { SHORTCUTS } from "@/lib/browser/player/shortcuts.ts";
import { Button } from "../Button.tsx";
import { CARD } from "../Card.tsx";

export function HelpSheet({ dialog }: { dialog: RefObject<HTMLDialogElement> }): JSX.Element {
  const rows = [{ shown: ["Esc"], does: "Stop everything" }, ...SHORTCUTS];
  return (
    <dialog
      ref={dialog}
      aria-label="Keyboard shortcuts"
      class={`${CARD} w-[28rem] p-5 text-ink shadow-2xl`}
    >
      <div class="mb-3 flex items-center justify-between">
        <h2 class="font-semibold">Keyboard shortcuts</h2>
        <Button look="quiet" icon="close" label="Close" onClick={() => dialog.current!.close()} />
      </div>
      <dl class="flex flex-col gap-2 text-sm">
        {rows.map(({ shown, does }) => (
          <div key={does} class="flex items-center gap-3">
            <dt class="flex w-28 shrink-0 gap-1">
              {shown.map((key) => (
                <kbd key={key} class="rounded border bg-well px-2 py-0.5 text-xs">{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </dialog>
  );
}
