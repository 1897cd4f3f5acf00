import type { AnchorHTMLAttributes, ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface Parent {
  children?: ComponentChildren;
}

/** A page's heading, with a line on what the page is for. */
export function PageTitle({ title, children }: Parent & { title: string }): JSX.Element {
  return (
    <div class="min-w-0">
      <h1 class="break-words text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
      {children && <p class="mt-2 max-w-2xl break-words text-muted">{children}</p>}
    </div>
  );
}

/** A page that is one form or one message. */
export function NarrowPage(
  { title, intro, children }: Parent & { title: string; intro: string },
): JSX.Element {
  return (
    <div class="mx-auto flex w-full max-w-2xl flex-col gap-6">
      <PageTitle title={title}>{intro}</PageTitle>
      {children}
    </div>
  );
}

export function Hint({ children }: Parent): JSX.Element {
  return <p class="break-words text-sm text-muted">{children}</p>;
}

/** Holds the place of something that is not there yet. */
export function Placeholder({ children }: Parent): JSX.Element {
  return (
    <p class="flex min-h-[8rem] flex-1 items-center justify-center rounded-lg bg-well p-6 text-center text-sm text-muted">
      {children}
    </p>
  );
}

export function Link(props: AnchorHTMLAttributes): JSX.Element {
  return <a {...props} class="text-accent underline underline-offset-2" />;
}

export function Code({ children }: Parent): JSX.Element {
  return (
    <code class="inline-block max-w-full break-words rounded bg-well px-1.5 py-0.5 text-[0.85em] text-ink">
      {children}
    </code>
  );
}

/** Less common things, folded away. `open` is how it starts; after that it is the user's. */
export function Folded(
  { summary, open, children }: Parent & { summary: string; open?: boolean },
): JSX.Element {
  // On the server, `useState` would keep the whole page in memory until a full collection.
  const startsOpen = useRef(open).current;
  return (
    <details open={startsOpen}>
      <summary class="w-fit cursor-pointer rounded py-1 text-sm font-medium text-muted hover:text-ink">
        {summary}
      </summary>
      <div class="mt-3 flex flex-col gap-4">{children}</div>
    </details>
  );
}
