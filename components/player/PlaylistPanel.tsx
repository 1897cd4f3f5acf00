import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { LocalItem } from "@/lib/browser/player/file_collection.ts";
import type { Playlist } from "@/lib/browser/player/playlist.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Input } from "../Field.tsx";
import { Hint } from "../Text.tsx";

/** A folder can hold thousands of videos, so the list shows this many at a time. */
const PAGE_SIZE = 200;

export function PlaylistPanel({ playlist }: { playlist: Playlist }): JSX.Element {
  const { filter, shown, isShuffled } = playlist.order;
  const current = playlist.current.value;
  const list = useRef<HTMLOListElement>(null);
  const [first, setFirst] = useState(0);
  const index = shown.value.indexOf(current!);
  useEffect(() => setFirst(PAGE_SIZE * Math.floor(Math.max(0, index) / PAGE_SIZE)), [
    index,
    shown.value,
  ]);
  useEffect(() => revealCurrent(list.current!), [index, first]);
  const later = shown.value.length - first - PAGE_SIZE;
  function open(item: LocalItem): void {
    playlist.open(item);
    // On a phone the list is below the video.
    scrollTo({ top: 0 });
  }
  return (
    <>
      <div class="flex gap-2">
        <Input
          type="search"
          aria-label="Filter the playlist"
          placeholder={`Filter ${counted(playlist.files.items.value.length, "item")}`}
          value={filter.value}
          onInput={(event) => filter.value = event.currentTarget.value}
        />
        <ToggleButton
          icon="shuffle"
          label="Shuffle"
          pressed={isShuffled.value}
          onClick={() => playlist.order.toggleShuffle(current)}
        />
      </div>
      {!shown.value.length && <Hint>Nothing in the playlist has these words.</Hint>}
      <ol
        ref={list}
        class="relative -mx-2 min-h-[2.5rem] flex-1 overflow-y-auto p-0.5 narrow:max-h-[24rem]"
      >
        {first > 0 && (
          <li>
            <Button look="quiet" class="w-full" onClick={() => setFirst(first - PAGE_SIZE)}>
              {counted(first, "earlier item")}
            </Button>
          </li>
        )}
        {shown.value.slice(first, first + PAGE_SIZE).map((item) => (
          <li key={item.path}>
            <Row item={item} isCurrent={item === current} onOpen={() => open(item)} />
          </li>
        ))}
        {later > 0 && (
          <li>
            <Button look="quiet" class="w-full" onClick={() => setFirst(first + PAGE_SIZE)}>
              {counted(later, "later item")}
            </Button>
          </li>
        )}
      </ol>
    </>
  );
}

/** Scrolls the list alone: `scrollIntoView` would take the page away from the video. */
function revealCurrent(list: HTMLElement): void {
  const top = list.querySelector<HTMLElement>("[aria-current=true]")?.offsetTop ?? 0;
  const isInView = top >= list.scrollTop && top + 40 <= list.scrollTop + list.clientHeight;
  if (!isInView) list.scrollTop = top - list.clientHeight / 3;
}

function Row(
  { item, isCurrent, onOpen }: { item: LocalItem; isCurrent: boolean; onOpen(): void },
): JSX.Element {
  const axes = item.scripts[0]?.files.length ?? 0;
  // The list is in the order of the paths, so a folder below the chosen one is shown.
  const folder = item.folder || item.path.split("/").slice(1, -1).join("/");
  const facts = [
    !item.media && "no video",
    item.scripts.length !== 1 && (axes ? counted(item.scripts.length, "script") : "no script"),
    axes > 1 && `${axes} axes`,
  ];
  return (
    <button
      type="button"
      title={item.path}
      aria-current={isCurrent}
      class={`flex w-full items-baseline justify-between gap-3 rounded-md p-2 text-left text-sm hover:bg-well ${
        isCurrent ? "bg-well font-semibold" : ""
      }`}
      onClick={onOpen}
    >
      <span class="min-w-0">
        <span class="block truncate">{item.title}</span>
        {folder && (
          <span class="block truncate text-xs font-normal text-muted">{`in ${folder}`}</span>
        )}
      </span>
      <span class="shrink-0 text-xs font-normal text-muted">
        {facts.filter(Boolean).join(" · ")}
      </span>
    </button>
  );
}
