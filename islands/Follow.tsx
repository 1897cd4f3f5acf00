import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Card } from "@/components/Card.tsx";
import { NowPlaying } from "@/components/follow/NowPlaying.tsx";
import { PlayerList } from "@/components/follow/PlayerList.tsx";
import { Slider } from "@/components/NumberField.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { MarkerList } from "@/components/player/MarkerList.tsx";
import { Folded } from "@/components/Text.tsx";
import { Following } from "@/lib/browser/follow/following.ts";
import { remoteControl } from "@/lib/browser/follow/remote_control.ts";
import { keepScreenAwake } from "@/lib/browser/player/system_controls.ts";
import { PREFERENCES } from "@/lib/browser/shell/preferences.ts";
import type { PlayerStatus } from "@/lib/playback/clock/player_status.ts";

interface FollowProps {
  /** As they were when the page was made. */
  players: PlayerStatus[];
  /** The player that the address names, or `ANY_PLAYER`. */
  choice: string;
}

export function Follow({ players, choice }: FollowProps): JSX.Element {
  const following = useMemo(() => new Following(players, choice), []);
  const remote = useMemo(() => remoteControl(following), []);
  useEffect(() => following.start(), []);
  // A phone that locks its screen suspends the page.
  useEffect(() => keepScreenAwake(following.isOn), []);
  const { chapters, bookmarks } = remote.markers.value;
  return (
    <div class="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div class="flex min-w-0 flex-col gap-6 no-js:hidden">
        <NowPlaying following={following} remote={remote} />
        {chapters.length + bookmarks.length > 0 && (
          <Card>
            <MarkerList session={remote} />
          </Card>
        )}
      </div>
      <Card title="Players">
        <PlayerList following={following} />
        <div class="contents no-js:hidden">
          <Slider
            {...PREFERENCES.offsetMs}
            label={`Offset for ${following.player.value?.label ?? "this player"}`}
            value={following.offsetMs.value}
            onChange={(offsetMs) => following.setOffset(offsetMs)}
          />
          <Folded summary="Adjustments for every player">
            <Adjustments switches={["invert"]} />
          </Folded>
        </div>
      </Card>
    </div>
  );
}
