import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { isNarrowed } from "@/components/catalog/link_with.ts";
import { OutcomeNotice } from "@/components/catalog/OutcomeNotice.tsx";
import { Results } from "@/components/catalog/Results.tsx";
import { SearchForm } from "@/components/catalog/SearchForm.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { PageTitle } from "@/components/Text.tsx";
import type { Page } from "@/lib/server/catalog/list_entries.ts";
import { hasInvalidRange, parseQuery } from "@/lib/script/options/catalog_query.ts";
import { ownScope } from "@/lib/server/catalog/selection.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";

interface Data {
  /** Absent while a filter is invalid. */
  page?: Page;
  /** For the admin, who would otherwise lose a script by unlisting it. */
  allUnlisted: boolean;
}

export const handler: Handlers<Data> = {
  async GET({ url: { searchParams }, state }) {
    const scope = ownScope(state.viewer, searchParams);
    const allUnlisted = scope === "unlisted";
    state.head = { title: allUnlisted ? "Unlisted scripts" : "My uploads", noindex: true };
    if (hasInvalidRange(searchParams)) return { status: 400, data: { allUnlisted } };
    return {
      data: { page: await state.catalog.list(parseQuery(searchParams), scope), allUnlisted },
    };
  },
};

export default function Mine(
  { data: { page, allUnlisted }, url, state }: PageProps<Data>,
): JSX.Element {
  return (
    <>
      <OutcomeNotice url={url} />
      <PageTitle title={state.head!.title}>
        {!allUnlisted &&
          "What this browser has uploaded. A cookie remembers it; there are no accounts."}
      </PageTitle>
      {page?.items.length || isNarrowed(url)
        ? (
          <>
            <SearchForm url={url} tags={[]} />
            {page && <Results page={page} url={url} viewer={state.viewer} />}
          </>
        )
        : (
          <EmptyState
            heading={
              <h2>{allUnlisted ? "No script is unlisted" : "No uploads from this browser"}</h2>
            }
            text={allUnlisted
              ? "Scripts that only their link leads to show here."
              : "Unlisted scripts that you upload show here too."}
          >
            <LinkButton href="/">Go to the catalog</LinkButton>
          </EmptyState>
        )}
    </>
  );
}
