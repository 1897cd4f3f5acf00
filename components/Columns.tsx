import type { ComponentChildren, JSX } from "preact";

/** Two stacks of cards side by side, or one after the other on a narrow screen. */
export function Columns({ left, right }: Record<"left" | "right", ComponentChildren>): JSX.Element {
  return (
    <div class="grid items-start gap-6 lg:grid-cols-2">
      <div class="flex min-w-0 flex-col gap-6">{left}</div>
      <div class="flex min-w-0 flex-col gap-6">{right}</div>
    </div>
  );
}
