import type { ComponentChildren, JSX } from "preact";

/** A part of the page that client navigation swaps. Islands outside all partials keep their state. */
export function Partial(
  { name, children }: { name: string; children: ComponentChildren },
): JSX.Element {
  return <div class="contents" data-partial={name}>{children}</div>;
}
