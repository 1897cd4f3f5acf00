import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Following } from "@/lib/browser/follow/following.ts";
import { isInPlay } from "@/lib/browser/follow/player_to_follow.ts";
import type { RemoteControl } from "@/lib/browser/follow/remote_control.ts";
import { connectedDevices } from "@/lib/browser/shell/shell.ts";
import { FASTEST_RATE } from "@/lib/playback/clock/relayed_clock.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { Button } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { ScriptPicker } from "../player/ScriptPicker.tsx";
import { SeekBar } from "../player/SeekBar.tsx";
import { VersionPicker } from "../player/VersionPicker.tsx";
import { Link } from "../Text.tsx";
import { playerActivity } from "./player_activity.ts";

const KEY_STEPS_MS: Record<string, number> = { ArrowLeft: -5000, ArrowRight: 5000 };

const SERVER_PROBLEMS: Record<string, string> = {
  unreachable: "The server cannot be reached, so the devices keep still. Trying again…",
  refused: "Your pass or your sign-in has ended. Sign in again to follow a player.",
};

interface NowPlayingProps {
  following: Following;
  remote: RemoteControl;
}

/** What the player has open, its script, and the Follow button. */
export function NowPlaying({ following, remote }: NowPlayingProps): JSX.Element {
  const readout = useRef<HTMLSpanElement>(null);
  const { selection, found, error } = following.finder;
  const player = following.player.value;
  const isOn = following.isOn.value;
  const plays = isInPlay(player);
  const title = player?.video?.title ?? "No video is open";

  function onKeyDown(event: KeyboardEvent): void {
    if (!KEY_STEPS_MS[event.key]) return;
    event.preventDefault();
    remote.media.seek(remote.timeline.timeMs + KEY_STEPS_MS[event.key]);
  }

  return (
    <Card>
      <div>
        <p class="truncate text-sm text-muted">
          {player ? `${player.label} · ${playerActivity(player)}` : "That player is gone"}
        </p>
        <h2 class="truncate text-xl font-semibold tracking-tight" title={title}>
          {player?.libraryId ? <Link href={`/library/${player.libraryId}`}>{title}</Link> : title}
        </h2>
      </div>
      <div onKeyDown={onKeyDown}>
        <SeekBar session={remote} readout={readout} />
      </div>
      <div class="flex flex-wrap items-center gap-2">
        <Button
          look={isOn ? "selected" : "primary"}
          icon={isOn ? "check" : "link"}
          class="w-28"
          aria-pressed={isOn}
          disabled={following.server.value === "refused"}
          onClick={() => following.toggle()}
        >
          Follow
        </Button>
        <Button
          icon={plays ? "pause" : "play"}
          label={`${plays ? "Pause" : "Resume"} the video`}
          disabled={!player?.video}
          onClick={() => following.send({ command: plays ? "pause" : "play" })}
        />
        <p class="flex-1 whitespace-nowrap text-sm">
          <span ref={readout} class="font-medium">0:00</span>
          <span class="text-muted">{` / ${formatDuration(following.durationMs.value)}`}</span>
          {player?.state === "playing" && <Uncertainty following={following} />}
        </p>
      </div>
      <p role="status" class="text-sm phone:min-h-[2.5rem]">{whatTheDevicesDo(following)}</p>
      <Notice tone="error">
        {SERVER_PROBLEMS[following.server.value] ??
          (following.notice.value || error.value || selection.error.value)}
      </Notice>
      <Notice tone="warning">{found.value?.doubt}</Notice>
      <ScriptPicker scripts={selection}>
        <VersionPicker scripts={selection} />
      </ScriptPicker>
    </Card>
  );
}

function Uncertainty({ following }: { following: Following }): JSX.Element {
  return (
    <span class="text-muted phone:hidden" title="How exactly the player's time is known">
      {` · ± ${following.uncertaintyMs.value} ms`}
    </span>
  );
}

/** The first thing that keeps the devices still, or else that they follow. */
function whatTheDevicesDo(following: Following): string {
  const player = following.player.value;
  const { found, selection } = following.finder;
  if (found.value && !selection.choices.value.length) {
    return found.value.suggestions.length
      ? "The devices keep still until you choose a script below."
      : "No script was found for this video, so the devices keep still.";
  }
  if (!connectedDevices.value.length) return "No device is connected. Connect one under Devices.";
  if (!following.isOn.value) return "The devices keep still until you press Follow.";
  if (!player?.video) return "Ready. Start a video, and the devices will follow it.";
  if (!following.script.value) return "The devices keep still while there is no script.";
  if (player.rate > FASTEST_RATE) return `Above ${FASTEST_RATE}× speed, the devices keep still.`;
  if (!following.wantsToPlay.value) return `The devices wait for ${player.label} to play.`;
  return `The devices follow ${player.label}. Keep this tab open; it can be in the background.`;
}
