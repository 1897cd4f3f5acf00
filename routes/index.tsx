import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { Results } from "@/components/catalog/Results.tsx";
import { SearchForm } from "@/components/catalog/SearchForm.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { PageTitle } from "@/components/Text.tsx";
import type { Page } from "@/lib/catalog/list_entries.ts";
import { parseQuery } from "@/lib/catalog/query.ts";
import type { Handlers, PageProps } from "@/lib/host/types.ts";
import { mayUpload } from "@/lib/server/viewer.ts";

interface Data {
  page: Page;
  tags: { label: string; scripts: number }[];
}

export const handler: Handlers<Data> = {
  async GET({ url, state }) {
    state.head = { title: "Catalog" };
    const page = await state.catalog.list(parseQuery(url.searchParams));
    return { data: { page, tags: await state.catalog.popularTags(12) } };
  },
};

export default function Catalog(
  { data: { page, tags }, url, state }: PageProps<Data>,
): JSX.Element {
  return (
    <>
      <PageTitle title="Catalog" />
      {page.items.length || url.search
        ? (
          <>
            <SearchForm url={url} tags={tags} />
            <Results page={page} url={url} />
          </>
        )
        : (
          <EmptyState
            heading={<h2>Your scripts will live here</h2>}
            text="Add one to see its heatmap, get a link to share, and play it in time with your video."
          >
            {mayUpload(state) && (
              <LinkButton look="primary" icon="upload" href="/upload">
                Add your first script
              </LinkButton>
            )}
            <LinkButton href="/convert">Just convert a file</LinkButton>
          </EmptyState>
        )}
    </>
  );
}
