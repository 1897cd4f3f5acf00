import type { JSX } from "preact";
import { Button, LinkButton, ToggleButton } from "@/components/Button.tsx";
import { linkWith } from "@/components/catalog/link_with.ts";
import { EmptyState } from "@/components/EmptyState.tsx";
import { ActionForm } from "@/components/library/ActionForm.tsx";
import { LibraryOff } from "@/components/library/LibraryOff.tsx";
import { LibrarySearch } from "@/components/library/LibrarySearch.tsx";
import { OfflineFolders } from "@/components/library/OfflineFolders.tsx";
import { VideoResults } from "@/components/library/VideoResults.tsx";
import { Hint, PageTitle } from "@/components/Text.tsx";
import { ScanProgress } from "@/islands/ScanProgress.tsx";
import { hasInvalidRange } from "@/lib/script/options/catalog_query.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readCookie } from "@/lib/server/http/cookies.ts";
import { offlineFolders } from "@/lib/server/library/pages/away_folders.ts";
import { browse, type Browsing } from "@/lib/server/library/pages/browse.ts";
import { OFFLINE_ADVICE, scanState } from "@/lib/server/library/scan/report_scans.ts";

interface Data {
  /** Absent while a filter is invalid, and without a library. */
  list?: Browsing;
  discreet?: boolean;
}

export const handler: Handlers<Data> = {
  GET(ctx) {
    const { state, url } = ctx;
    const fields = url.searchParams;
    state.head = { title: "Library", noindex: true };
    if (!state.library) return { data: {} };
    // The seed keeps the order from page to page, and into the player.
    if (fields.get("sort") === "random" && !fields.get("seed")) {
      const seed = String(Math.floor(Math.random() * 1e6));
      return ctx.redirect(linkWith(url, (query) => query.set("seed", seed)));
    }
    const discreet = !!readCookie(ctx, "discreet");
    if (hasInvalidRange(fields)) return { status: 400, data: { discreet } };
    return { data: { list: browse(state.library, fields, discreet), discreet } };
  },
};

export default function Library({ data, state, url }: PageProps<Data>): JSX.Element {
  const { library, viewer } = state;
  if (!library) return <LibraryOff />;
  const { list, discreet = false } = data;
  const scan = scanState(library);
  const back = linkWith(url, () => {});
  const offline = offlineFolders(library, viewer).filter(({ isRoot }) => isRoot);
  return (
    <>
      <div class="flex flex-wrap items-center gap-2 phone:gap-1">
        <div class="mr-auto">
          <PageTitle title="Library" />
        </div>
        <ActionForm action="/library/discreet" fields={{ back, on: String(!discreet) }}>
          <ToggleButton
            type="submit"
            icon="hidden"
            label="Discreet: hide the posters"
            pressed={discreet}
            class="phone:!px-2.5"
          >
            <span class="phone:hidden">Discreet</span>
          </ToggleButton>
        </ActionForm>
        {viewer.isAdmin && (
          <ActionForm action="/library/scan" fields={{ back }}>
            <Button type="submit" icon="repeat" label="Scan now" class="phone:!px-2.5">
              <span class="phone:hidden">Scan now</span>
            </Button>
          </ActionForm>
        )}
        <LinkButton href="/library/attention" class="phone:!px-2.5">Needs attention</LinkButton>
      </div>
      <LibrarySearch url={url} />
      <ScanProgress initial={scan} results="videos" />
      <div id="videos" class="flex flex-col gap-3">
        <OfflineFolders folders={offline} />
        {viewer.isAdmin && offline.length > 0 && <Hint>{OFFLINE_ADVICE}</Hint>}
        {library.index.videos.length ? list && <VideoResults url={url} list={list} /> : (
          <EmptyState
            heading={<h2>{scan.scanning ? "Looking for videos" : "No videos yet"}</h2>}
            text={`Video and audio files in ${
              [...library.index.roots.values()].map((name) => `“${name}”`).join(" and ")
            } appear here by themselves.`}
          />
        )}
      </div>
    </>
  );
}
