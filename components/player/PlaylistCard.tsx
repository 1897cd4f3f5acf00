import type { JSX } from "preact";
import { counted } from "@/lib/script/model/wording.ts";
import type { Playlist } from "@/lib/browser/player/playlist.ts";
import { Card } from "../Card.tsx";

export function PlaylistCard({ playlist }: { playlist: Playlist }): JSX.Element {
  const current = playlist.current.value;
  return (
    <Card title="Playlist">
      <ol class="-m-2 max-h-[27rem] overflow-y-auto p-0.5">
        {playlist.items.value.map((item, i) => {
          const axes = item.scripts[0]?.files.length ?? 0;
          const facts = [
            !item.media && "no video",
            item.scripts.length !== 1 &&
            (axes ? counted(item.scripts.length, "script") : "no script"),
            axes > 1 && `${axes} axes`,
          ];
          return (
            <li key={i}>
              <button
                type="button"
                aria-current={item === current}
                class={`flex w-full justify-between gap-3 rounded-md p-2 text-left text-sm hover:bg-well ${
                  item === current ? "bg-well font-semibold" : ""
                }`}
                onClick={() => playlist.open(item)}
              >
                <span class="truncate">
                  {item.title}
                  {item.folder && (
                    <span class="font-normal text-muted">{` in ${item.folder}`}</span>
                  )}
                </span>
                <span class="shrink-0 font-normal text-muted">
                  {facts.filter(Boolean).join(" · ")}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
