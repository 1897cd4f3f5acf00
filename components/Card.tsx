import type { ComponentChildren, JSX } from "preact";

export const CARD = "rounded-xl border bg-card";

interface CardProps {
  id?: string;
  title?: string;
  /** Stands at the other end of the title's row. */
  aside?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ id, title, aside, children, class: extra = "" }: CardProps): JSX.Element {
  return (
    <section id={id} class={`${CARD} flex min-w-0 flex-col gap-4 p-4 sm:p-5 ${extra}`}>
      {title && (
        <div
          class={`flex flex-wrap items-center justify-between gap-2 ${
            aside ? "min-h-[2.5rem]" : ""
          }`}
        >
          <h2 class="font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}
