import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { ScriptCard } from "@/components/ScriptCard.tsx";
import { PageTitle } from "@/components/Text.tsx";
import type { Page } from "@/lib/catalog/catalog.ts";
import type { Handlers, PageProps } from "@/lib/host/types.ts";

export const handler: Handlers<Page> = {
  async GET({ url, state }) {
    state.head = { title: "Catalog" };
    return { data: await state.catalog.list(url.searchParams.get("cursor")) };
  },
};

export default function Catalog({ data: { items, next } }: PageProps<Page>): JSX.Element {
  return (
    <>
      <PageTitle title="Catalog" />
      {!items.length && (
        <EmptyState
          heading={<h2>Your scripts will live here</h2>}
          text="Add one to see its heatmap, get a link to share, and play it in time with your video."
        >
          <LinkButton look="primary" icon="upload" href="/upload">Add your first script</LinkButton>
          <LinkButton href="/convert">Just convert a file</LinkButton>
        </EmptyState>
      )}
      <ul class="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {items.map((entry) => <ScriptCard key={entry.id} entry={entry} />)}
      </ul>
      {next && (
        <LinkButton class="self-center" rel="next" href={`/?cursor=${next}`}>Next page</LinkButton>
      )}
    </>
  );
}
