import type { JSX } from "preact";
import type { Video } from "@/lib/server/library/model.ts";
import { LinkButton } from "../Button.tsx";

const MOST_VIDEOS = 3;

interface LibraryOfferProps {
  scriptId: string;
  videos: readonly Video[];
}

/** On the page of a catalog script: its video, for those who may see the library. */
export function LibraryOffer({ scriptId, videos }: LibraryOfferProps): JSX.Element | null {
  if (!videos.length) return null;
  return (
    <p class="-mb-4 flex flex-wrap items-center gap-2 text-sm">
      In your library:
      {videos.slice(0, MOST_VIDEOS).map(({ id, folder, title }) => (
        <LinkButton
          key={id}
          look="primary"
          icon="play"
          class="max-w-full"
          href={`/library/${id}?script=${scriptId}`}
        >
          <span class="truncate">{videos.length > 1 ? folder + title : title}</span>
        </LinkButton>
      ))}
    </p>
  );
}
