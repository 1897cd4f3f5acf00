import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./Button.tsx";
import { CARD } from "./Card.tsx";

interface SheetProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/**
 * A panel over the page, which Escape or a click beside it closes. It is never modal, because Stop
 * has to stay within reach. A button that toggles it has the attribute `data-opens-sheet`.
 */
export function Sheet({ title, onClose, children }: SheetProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const sheet = dialog.current!;
    const opener = document.activeElement as HTMLElement | null;
    sheet.focus();
    const listeners = new AbortController();
    const { signal } = listeners;
    addEventListener("keydown", ({ key }) => key === "Escape" && onClose(), { signal });
    addEventListener("pointerdown", ({ target }) => {
      if ((target as Element).closest("dialog, [data-opens-sheet]")) return;
      // A number that is being typed takes effect when its field is left.
      sheet.focus();
      onClose();
    }, { signal });
    return () => {
      listeners.abort();
      if (sheet.contains(document.activeElement)) opener?.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      open
      tabIndex={-1}
      aria-label={title}
      class={`${CARD} visible fixed left-auto right-2 top-16 z-40 m-0 flex max-h-[calc(100dvh-4.5rem)] w-[26rem] max-w-[calc(100vw-1rem)] flex-col gap-4 overflow-y-auto p-4 text-ink shadow-2xl [outline:none]`}
    >
      <div class="-my-1 flex items-center justify-between">
        <h2 class="font-semibold">{title}</h2>
        <Button look="quiet" icon="close" label="Close" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
