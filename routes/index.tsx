import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { isNarrowed } from "@/components/catalog/link_with.ts";
import { OutcomeNotice } from "@/components/catalog/OutcomeNotice.tsx";
import { Results } from "@/components/catalog/Results.tsx";
import { SearchForm } from "@/components/catalog/SearchForm.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { PageTitle } from "@/components/Text.tsx";
import type { TagCount } from "@/lib/server/catalog/catalog.ts";
import type { Page } from "@/lib/server/catalog/list_entries.ts";
import { hasInvalidRange, parseQuery } from "@/lib/script/options/catalog_query.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { mayUpload } from "@/lib/server/access/viewer.ts";

interface Data {
  /** Absent while a filter is invalid. */
  page?: Page;
  tags: TagCount[];
}

export const handler: Handlers<Data> = {
  async GET({ url, state }) {
    state.head = { title: "Catalog" };
    if (hasInvalidRange(url.searchParams)) return { status: 400, data: { tags: [] } };
    const query = parseQuery(url.searchParams);
    // The counts are of the whole catalog, and would mislead beside the results of a search.
    const popular = query.q || query.tags.length ? [] : state.catalog.popularTags();
    const [page, tags] = await Promise.all([state.catalog.list(query), popular]);
    return { data: { page, tags } };
  },
};

export default function Catalog(
  { data: { page, tags }, url, state }: PageProps<Data>,
): JSX.Element {
  return (
    <>
      <OutcomeNotice url={url} />
      <PageTitle title="Catalog" />
      {page?.items.length || isNarrowed(url)
        ? (
          <>
            <SearchForm url={url} tags={tags} />
            {page && <Results page={page} url={url} viewer={state.viewer} />}
          </>
        )
        : (
          <EmptyState
            heading={<h2>Your scripts will live here</h2>}
            text="Add one to see its heatmap, get a link to share, and play it in time with your video."
          >
            {mayUpload(state) && (
              <>
                <LinkButton look="primary" icon="upload" href="/upload">
                  Add your first script
                </LinkButton>
                <form method="post" action="/samples">
                  <Button type="submit">Add a few samples</Button>
                </form>
              </>
            )}
            <LinkButton href="/convert">Just convert a file</LinkButton>
          </EmptyState>
        )}
    </>
  );
}
