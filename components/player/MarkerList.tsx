import type { JSX } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Card } from "../Card.tsx";

interface MarkerListProps {
  session: Session;
  /** The address of this page at a time, where it has one. */
  linkTo?(timeMs: number): string;
}

/** The chapters and the bookmarks. Choosing one goes to it. */
export function MarkerList({ session, linkTo }: MarkerListProps): JSX.Element {
  const { chapters, bookmarks } = session.markers.value;
  const Item = linkTo ? "a" : "button";
  const list = (title: string, markers: readonly { name: string; atMs: number }[]) =>
    markers.length > 0 && (
      <Card title={title}>
        <ol class="-m-2 grid max-h-[27rem] gap-x-2 overflow-y-auto p-0.5 sm:grid-cols-2">
          {markers.map(({ name, atMs }, i) => (
            <li key={i} class="min-w-0">
              <Item
                href={linkTo?.(atMs)}
                class="flex w-full gap-3 rounded-md px-2 py-1.5 text-left text-sm hover:bg-well"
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
      </Card>
    );
  return (
    <>
      {list("Chapters", chapters.map(({ name, startMs }) => ({ name, atMs: startMs })))}
      {list("Bookmarks", bookmarks)}
    </>
  );
}
