import type { JSX, RefObject } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { RATES, type Session } from "@/lib/browser/player/session.ts";
import type { PlayerControls } from "@/lib/browser/player/shortcuts.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Select } from "../Field.tsx";
import { DeviceCue } from "./DeviceCue.tsx";
import { StopButton } from "./StopButton.tsx";

interface TransportProps {
  session: Session;
  controls: PlayerControls;
  /** The frame loop writes the time into this, so that time passing renders nothing. */
  readout: RefObject<HTMLSpanElement>;
}

export function Transport({ session, controls, readout }: TransportProps): JSX.Element {
  const playing = session.wantsToPlay.value;
  const section = session.section.value;
  const { volume, muted } = session.preferences.value;
  const rates = [...new Set([...RATES, session.rate.value])];
  return (
    <div class="flex flex-wrap items-center gap-2 no-js:hidden">
      <Button
        look="primary"
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        disabled={!session.script.value && !session.file.value}
        onClick={() => session.togglePlay()}
      />
      <StopButton session={session} />
      <p class="flex-1 whitespace-nowrap px-1 text-sm">
        <span ref={readout} class="font-medium">0:00</span>
        <span class="text-muted">{` / ${formatDuration(session.durationMs.value)}`}</span>
      </p>
      <DeviceCue session={session} />
      <div class="flex w-full flex-wrap items-center gap-1 sm:w-auto">
        <Select
          aria-label="Playback rate"
          class="mr-1 w-[4.75rem] !px-2"
          value={String(session.rate.value)}
          choices={rates.map((rate) => [String(rate), `${rate}×`])}
          onChange={(event) => session.media.setRate(Number(event.currentTarget.value))}
        />
        <ToggleButton
          look="quiet"
          icon="repeat"
          label="Repeat"
          pressed={session.loopsAll.value}
          onClick={() => session.loopsAll.value = !session.loopsAll.value}
        />
        <ToggleButton
          look="quiet"
          class="w-14"
          title="Loop a section: press at its start, at its end, and again to clear"
          pressed={!!section}
          onClick={() => session.markSection()}
        >
          {section && !section.endMs ? "Set B" : "A-B"}
        </ToggleButton>
        {session.file.value && (
          <>
            <Button
              look="quiet"
              icon={muted ? "muted" : "sound"}
              label={muted ? "Unmute" : "Mute"}
              onClick={() => session.prefer({ muted: !muted })}
            />
            <input
              type="range"
              aria-label="Volume"
              class="h-10 w-20 phone:hidden"
              value={volume}
              onInput={(event) => session.prefer({ volume: event.currentTarget.valueAsNumber })}
            />
          </>
        )}
        <Button
          look="quiet"
          icon="keyboard"
          label="Keyboard shortcuts"
          class="phone:hidden"
          onClick={controls.showHelp}
        />
        <Button
          look="quiet"
          icon="fullscreen"
          label="Fullscreen"
          onClick={controls.toggleFullscreen}
        />
      </div>
    </div>
  );
}
