import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { LibraryPlayer } from "@/islands/LibraryPlayer.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import type { Video } from "@/lib/server/library/model.ts";
import { type PlayerData, playerData } from "@/lib/server/library/pages/player_data.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

interface Data {
  video: Video;
  /** Absent when the file is not at hand. */
  player?: PlayerData;
}

export const handler: Handlers<Data> = {
  async GET(ctx) {
    const { state, url } = ctx;
    const { video } = requestedVideo(ctx);
    const isPresent = video.status === "present";
    state.head = { title: video.title, noindex: true, wide: isPresent };
    const player = isPresent ? await playerData(state, video, url.searchParams) : undefined;
    return { data: { video, player } };
  },
};

export default function LibraryVideo({ data: { video, player } }: PageProps<Data>): JSX.Element {
  if (player) return <LibraryPlayer {...player} />;
  const cause = video.status === "offline" ? "Its folder is offline." : "Its file has gone.";
  return (
    <EmptyState
      heading={<h1 class="break-all">{video.title}</h1>}
      text={`${cause} When it is back, in any of the library's folders, it has its history again.`}
    >
      <LinkButton look="primary" href="/library">Go to the library</LinkButton>
    </EmptyState>
  );
}
