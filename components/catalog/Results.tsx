import type { JSX } from "preact";
import type { Page } from "@/lib/server/catalog/list_entries.ts";
import type { Viewer } from "@/lib/server/access/viewer.ts";
import { Button, LinkButton } from "../Button.tsx";
import { CARD } from "../Card.tsx";
import { EmptyState } from "../EmptyState.tsx";
import { Checkbox } from "../Field.tsx";
import { BulkActions } from "./BulkActions.tsx";
import { linkWith, wholeList } from "./link_with.ts";
import { Pager } from "./Pager.tsx";
import { ScriptCard } from "./ScriptCard.tsx";

interface ResultsProps {
  page: Page;
  url: URL;
  viewer: Viewer;
}

/** The page scrolls a card that takes the focus clear of the bar of buttons. */
const CLEAR_OF_BAR = "[html:has(&_:checked)]:scroll-pb-44";

/**
 * One page of a list of scripts, and the way to the next. It is a form for bulk changes, whose
 * styles alone show its buttons and count what is ticked, so that it needs no JavaScript.
 */
export function Results({ page: { items, next }, url, viewer }: ResultsProps): JSX.Element {
  if (!items.length) {
    return (
      <EmptyState heading={<h2>Nothing matches</h2>} text="Try fewer words, or take a filter away.">
        <LinkButton href={wholeList(url)}>Show everything</LinkButton>
      </EmptyState>
    );
  }
  return (
    <form
      method="post"
      action="/bulk"
      class={`flex flex-col gap-4 [counter-reset:ticked] ${CLEAR_OF_BAR}`}
    >
      <input type="hidden" name="list" value={linkWith(url, () => {}, { keepPlace: true })} />
      <Checkbox id="every-match" name="all" label="Select all that match, on every page" />
      <ul class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {items.map((entry) => <ScriptCard key={entry.id} entry={entry} />)}
      </ul>
      <div
        role="group"
        aria-label="Selected scripts"
        class={`${CARD} sticky bottom-2 z-10 flex flex-wrap items-center gap-2 p-3 shadow-lg [form:not(:has(:checked))_&]:hidden`}
      >
        <p class="flex w-full items-center justify-between gap-1 pl-1 text-sm font-medium md:w-auto">
          <span class="before:[content:counter(ticked)] [form:has(#every-match:checked)_&]:hidden">
            {" "}selected
          </span>
          <span class="hidden [form:has(#every-match:checked)_&]:inline">All that match</span>
          <Button
            type="reset"
            look="quiet"
            icon="close"
            label="Clear the selection"
            class="-my-2"
          />
        </p>
        <BulkActions
          mayEdit={viewer.isAdmin || !!viewer.ownerToken}
          mayList={url.pathname !== "/"}
        />
      </div>
      <Pager url={url} next={next} />
    </form>
  );
}
