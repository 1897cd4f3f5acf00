import type { ComponentChildren, JSX } from "preact";

interface ColumnsProps {
  left: ComponentChildren;
  right: ComponentChildren;
  /** Without JavaScript the right stack then takes the whole width. */
  leftNeedsJavaScript?: boolean;
}

/** Two stacks of cards side by side, or one after the other on a narrow screen. */
export function Columns({ left, right, leftNeedsJavaScript }: ColumnsProps): JSX.Element {
  return (
    <div
      class={`grid items-start gap-6 lg:grid-cols-2 ${leftNeedsJavaScript ? "no-js:!block" : ""}`}
    >
      <div class="flex min-w-0 flex-col gap-6">{left}</div>
      <div class="flex min-w-0 flex-col gap-6">{right}</div>
    </div>
  );
}
