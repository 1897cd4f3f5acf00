import type { JSX, RefObject } from "preact";
import { isFullscreen, toggleFullscreen } from "@/lib/browser/player/fullscreen.ts";
import { RATES } from "@/lib/browser/player/moves.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import type { Neighbours } from "@/lib/browser/player/system_controls.ts";
import { prefer, preferences } from "@/lib/browser/shell/preferences.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Select } from "../Field.tsx";

interface TransportProps {
  session: Session;
  neighbours?: Neighbours;
  /** The frame loop writes the time into this, so that time passing renders nothing. */
  readout: RefObject<HTMLSpanElement>;
  /** Whether this player can have a video at all. */
  takesVideo: boolean;
  onHelp(): void;
}

export function Transport(
  { session, neighbours, readout, takesVideo, onHelp }: TransportProps,
): JSX.Element {
  const playing = session.wantsToPlay.value;
  const video = session.video.current.value;
  const { repeatsAll, section } = session.loops;
  const rates = [...new Set([...RATES, session.rate.value])];
  const step = (way: keyof Neighbours, label: string): JSX.Element | undefined =>
    neighbours && (
      <Button
        look="quiet"
        icon={way}
        label={label}
        disabled={!neighbours[way]}
        onClick={neighbours[way]}
      />
    );
  return (
    <div class="flex flex-wrap items-center gap-1 no-js:hidden">
      {step("previous", "Previous")}
      <Button
        look="primary"
        class="!w-14"
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        disabled={!playing && !session.script.value && !video}
        onClick={() => session.togglePlay()}
      />
      {step("next", "Next")}
      <p class="flex-1 whitespace-nowrap px-2 text-sm">
        <span ref={readout} class="font-medium">0:00</span>
        <span class="text-muted">{` / ${formatDuration(session.durationMs.value)}`}</span>
      </p>
      <div class="flex w-full items-center justify-between gap-1 sm:w-auto">
        <Select
          aria-label="Playback rate"
          class="w-[4.75rem] shrink-0 !px-2"
          value={String(session.rate.value)}
          choices={rates.map((rate) => [String(rate), `${rate}×`])}
          onChange={(event) => session.media.setRate(Number(event.currentTarget.value))}
        />
        <ToggleButton
          look="quiet"
          icon="repeat"
          label="Repeat"
          pressed={repeatsAll.value}
          onClick={() => repeatsAll.value = !repeatsAll.value}
        />
        <ToggleButton
          look="quiet"
          class="w-12"
          title="Loop a section: press at its start, at its end, and again to clear"
          pressed={!!section.value}
          onClick={() => session.loops.markSection()}
        >
          {section.value && !section.value.endMs ? "Set B" : "A-B"}
        </ToggleButton>
        {takesVideo && <SoundControls session={session} />}
        <Button
          data-opens-sheet
          look="quiet"
          icon="help"
          label="Keyboard shortcuts"
          class="phone:hidden"
          onClick={onHelp}
        />
        <Button
          look="quiet"
          icon="fullscreen"
          label={isFullscreen.value ? "Leave fullscreen" : "Fullscreen"}
          onClick={toggleFullscreen}
        />
      </div>
    </div>
  );
}

/** They keep their places without a video, so that nothing moves when one opens. */
function SoundControls({ session }: { session: Session }): JSX.Element {
  const video = session.video.current.value;
  const { volume, muted, subtitles } = preferences.value;
  const hasSubtitles = !!video?.subtitles.length;
  return (
    <>
      <ToggleButton
        look="quiet"
        icon="subtitles"
        label="Subtitles"
        disabled={!hasSubtitles}
        pressed={hasSubtitles && subtitles}
        onClick={() => prefer({ subtitles: !subtitles })}
      />
      <Button
        look="quiet"
        icon={muted ? "muted" : "sound"}
        label={muted ? "Unmute" : "Mute"}
        disabled={!video}
        onClick={() => prefer({ muted: !muted })}
      />
      <input
        type="range"
        aria-label="Volume"
        class="h-10 w-20 phone:hidden"
        disabled={!video}
        value={volume}
        onInput={(event) => prefer({ volume: event.currentTarget.valueAsNumber })}
      />
    </>
  );
}
