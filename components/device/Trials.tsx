import type { JSX } from "preact";
import type { Funscript } from "@/lib/script/model/types.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { METRONOME, metronomeSound, TEST_STROKE } from "@/lib/browser/devices/trials.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Motion } from "../player/Motion.tsx";
import { Video } from "../player/Video.tsx";
import { Hint } from "../Text.tsx";
import { areDevicesPaused } from "@/lib/browser/shell/lent_playback.ts";
import { connectedDevices } from "@/lib/browser/shell/shell.ts";
import { localVideo } from "@/lib/browser/player/video_slot.ts";

/** A test stroke and a metronome, played like any script and so with all its settings. */
export function Trials({ session }: { session: Session }): JSX.Element {
  const ticking = session.wantsToPlay.value && session.script.value === METRONOME;
  function play(script: Funscript, sound?: File): void {
    session.video.open(sound && localVideo(sound));
    session.script.value = script;
    session.togglePlay();
  }
  return (
    <Card title="Try it" class="no-js:hidden">
      <div class="flex flex-wrap gap-2">
        <Button onClick={() => play(TEST_STROKE)}>Test stroke</Button>
        <ToggleButton
          pressed={ticking}
          onClick={() => ticking ? session.media.pause() : play(METRONOME, metronomeSound())}
        >
          Metronome
        </ToggleButton>
      </div>
      <Hint>
        {connectedDevices.value.length && !areDevicesPaused.value
          ? "With the metronome on, change Offset until the stroke lands at the bottom on each click."
          : "No device is following, so these move only the picture below."}
      </Hint>
      <Motion session={session} />
      <div hidden>
        <Video session={session} />
      </div>
    </Card>
  );
}
