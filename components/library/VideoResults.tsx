import type { JSX } from "preact";
import type { Browsing } from "@/lib/server/library/pages/browse.ts";
import { LinkButton } from "../Button.tsx";
import { Pager } from "../catalog/Pager.tsx";
import { EmptyState } from "../EmptyState.tsx";
import { Folders } from "./Folders.tsx";
import { VideoGrid } from "./VideoCard.tsx";

/** One page of videos, after those to continue. */
export function VideoResults({ url, list }: { url: URL; list: Browsing }): JSX.Element {
  const { toContinue, next } = list;
  if (!list.total) {
    return (
      <EmptyState heading={<h2>Nothing matches</h2>} text="Try fewer words, or take a filter away.">
        <LinkButton href="/library">Show everything</LinkButton>
      </EmptyState>
    );
  }
  return (
    <>
      {toContinue && (
        <section class="mb-3 flex flex-col gap-3">
          <h2 class="font-semibold">Continue watching</h2>
          <VideoGrid {...toContinue} />
        </section>
      )}
      <Folders url={url} list={list} />
      <VideoGrid {...list} />
      <Pager url={url} next={next} />
    </>
  );
}
