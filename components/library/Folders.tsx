import type { JSX } from "preact";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import type { Browsing } from "@/lib/server/library/pages/browse.ts";
import { linkWith } from "../catalog/link_with.ts";
import { Icon } from "../Icon.tsx";
import { Folded, Link } from "../Text.tsx";
import { Chip } from "./Chip.tsx";

/** With more than this, the videos would start below the first screen. */
const MOST_UNFOLDED = 8;

/** Where in the folders a list is, how long it is, and the folders below. */
export function Folders({ url, list }: { url: URL; list: Browsing }): JSX.Element {
  const names = (url.searchParams.get("folder") ?? "").split("/").filter(Boolean);
  const linkTo = (path: string[]): string =>
    linkWith(
      url,
      (query) => path.length ? query.set("folder", path.join("/")) : query.delete("folder"),
    );
  const chips = (
    <nav aria-label="Folders" class="flex flex-wrap gap-1.5">
      {list.folders.map(({ name, videos }) => (
        <Chip key={name} href={linkTo([...names, name])}>
          <Icon name="folder" />
          <span class="truncate">{name}</span>
          <span class="text-muted">{formatCount(videos)}</span>
        </Chip>
      ))}
    </nav>
  );
  return (
    <>
      <h2 class="break-words font-semibold">
        {[list.isFiltered ? "Matches" : "All videos", ...names].map((name, depth) =>
          depth === names.length ? name : (
            <span key={depth}>
              <Link href={linkTo(names.slice(0, depth))}>{name}</Link>
              {" / "}
            </span>
          )
        )}
        <span class="ml-2 text-sm font-normal text-muted">{counted(list.total, "video")}</span>
      </h2>
      {list.folders.length > MOST_UNFOLDED
        ? <Folded summary="Folders">{chips}</Folded>
        : list.folders.length > 0 && chips}
    </>
  );
}
