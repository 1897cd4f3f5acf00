import type { JSX } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import type { PlayerData } from "@/lib/server/library/pages/player_data.ts";
import { Link } from "../Text.tsx";

interface UpNextProps extends Pick<PlayerData, "id" | "around" | "search"> {
  /** Hears of a click on another video, before its link is followed. */
  onOpen(id: string): void;
}

/** The videos around the open one, in the list that the user came from. */
export function UpNext({ id: openId, around, search, onOpen }: UpNextProps): JSX.Element {
  return (
    <>
      <ul class="-mx-1 flex flex-col text-sm">
        {around.map(({ id, title, durationMs }) => (
          <li key={id}>
            <a
              href={`/library/${id}${search}`}
              aria-current={id === openId ? "page" : undefined}
              class={`flex justify-between gap-3 rounded-md px-2 py-2.5 ${
                id === openId ? "bg-well font-medium" : "hover:bg-well"
              }`}
              onClick={({ ctrlKey, metaKey, shiftKey }) =>
                ctrlKey || metaKey || shiftKey || onOpen(id)}
            >
              <span class="truncate">{title}</span>
              <span class="text-muted">{durationMs && formatDuration(durationMs)}</span>
            </a>
          </li>
        ))}
      </ul>
      <p class="text-sm">
        <Link href={`/library${search}`}>Back to the list</Link>
      </p>
    </>
  );
}
