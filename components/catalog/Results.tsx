import type { JSX } from "preact";
import type { Page } from "@/lib/server/catalog/list_entries.ts";
import { LinkButton } from "../Button.tsx";
import { EmptyState } from "../EmptyState.tsx";
import { linkWith } from "./link_with.ts";
import { ScriptCard } from "./ScriptCard.tsx";

/** One page of a list of scripts, and the way to the next. */
export function Results({ page: { items, next }, url }: { page: Page; url: URL }): JSX.Element {
  if (!items.length) {
    return (
      <EmptyState heading={<h2>Nothing matches</h2>} text="Try fewer words, or take a filter away.">
        <LinkButton href={url.pathname}>Show everything</LinkButton>
      </EmptyState>
    );
  }
  return (
    <>
      <ul class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {items.map((entry) => <ScriptCard key={entry.id} entry={entry} />)}
      </ul>
      <div class="flex justify-center gap-2">
        {url.searchParams.has("cursor") && (
          <LinkButton href={linkWith(url, () => {})}>First page</LinkButton>
        )}
        {next && (
          <LinkButton rel="next" href={linkWith(url, (query) => query.set("cursor", next))}>
            Next page
          </LinkButton>
        )}
      </div>
    </>
  );
}
