import type { JSX } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Hint } from "../Text.tsx";

interface MarkerListProps {
  session: Pick<Session, "markers"> & { media: Pick<Session["media"], "seek"> };
  /** The address of this page at a time, where it has one. */
  linkTo?(timeMs: number): string;
}

/** The chapters and the bookmarks. Choosing one goes to it. */
export function MarkerList({ session, linkTo }: MarkerListProps): JSX.Element {
  const { chapters, bookmarks } = session.markers.value;
  const Item = linkTo ? "a" : "button";
  const list = (title: string, markers: readonly { name: string; atMs: number }[]) =>
    markers.length > 0 && (
      <div>
        <h2 class="mb-1 text-sm font-semibold">{title}</h2>
        <ol class="-mx-2">
          {markers.map(({ name, atMs }, i) => (
            <li key={i} class="min-w-0">
              <Item
                href={linkTo?.(atMs)}
                class="flex w-full gap-3 rounded-md p-2 text-left text-sm hover:bg-well"
                onClick={(event: Event) => {
                  event.preventDefault();
                  session.media.seek(atMs);
                }}
              >
                <span class="w-14 shrink-0 text-muted">{formatDuration(atMs)}</span>
                <span class="truncate">{name}</span>
              </Item>
            </li>
          ))}
        </ol>
      </div>
    );
  return (
    <>
      {!chapters.length && !bookmarks.length && (
        <Hint>This script has no chapters or bookmarks.</Hint>
      )}
      {list("Chapters", chapters.map(({ name, startMs }) => ({ name, atMs: startMs })))}
      {list("Bookmarks", bookmarks)}
    </>
  );
}
