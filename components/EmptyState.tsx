import type { ComponentChildren, JSX } from "preact";
import { CARD } from "./Card.tsx";

const BARS = [20, 36, 28, 52, 44, 64, 40, 56, 72, 48, 60, 32, 44, 24, 36, 16];

interface EmptyStateProps {
  heading: ComponentChildren;
  text: string;
  /** What to do next. */
  children?: ComponentChildren;
}

/** Fills a page that has nothing to show, with the outline of a heatmap and a way on. */
export function EmptyState({ heading, text, children }: EmptyStateProps): JSX.Element {
  return (
    <div class={`${CARD} flex flex-col items-center gap-4 px-6 py-16 text-center`}>
      <svg viewBox="0 0 192 72" class="mb-2 h-16 text-line" fill="currentColor" aria-hidden="true">
        {BARS.map((height, i) => (
          <rect key={i} x={12 * i} y={36 - height / 2} width="8" height={height} rx="4" />
        ))}
      </svg>
      <div class="text-xl font-semibold">{heading}</div>
      <p class="max-w-full break-words text-muted sm:max-w-md">{text}</p>
      <div class="mt-2 flex flex-wrap justify-center gap-2">{children}</div>
    </div>
  );
}
