import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reportInvalidField } from "@/lib/browser/dom/invalid_field.ts";
import type { ManualControl, Oscillation } from "@/lib/playback/devices/device.ts";
import { clamp } from "@/lib/script/model/clamp.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { Slider } from "../NumberField.tsx";
import { Hint } from "../Text.tsx";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { areDevicesPaused } from "@/lib/browser/shell/lent_playback.ts";
import { preferences } from "@/lib/browser/shell/preferences.ts";
import { stopEverything } from "@/lib/browser/shell/shell.ts";

/** The device corrects a narrower stroke by itself. */
const NARROWEST = 10;
/** In units a second: 400 mm/s on 110 mm of travel. */
const FULL_PACE = 364;

/** Speed and stroke of the Handy without a script. */
export function ManualCard(
  { session, manual }: { session: Session; manual: ManualControl },
): JSX.Element {
  devices.revision.value;
  const [motion, setMotion] = useState<Oscillation>({ speed: 15, min: 20, max: 80 });
  const [error, setError] = useState("");
  const attempt = (command: Promise<void>): Promise<void> =>
    command.then(() => setError(""), ({ message }) => setError(message));
  const limits = preferences.value;
  const topSpeed = limits.maxSpeed
    ? Math.min(100, Math.floor(100 * limits.maxSpeed / FULL_PACE))
    : 100;
  const [min, max] = [motion.min, motion.max].map((end) => clamp(end, limits.min, limits.max));
  const speed = Math.min(motion.speed, topSpeed);
  useEffect(() => void (manual.isOn && attempt(manual.move({ speed, min, max }))), [
    speed,
    min,
    max,
  ]);
  const change = (changes: Partial<Oscillation>): void => setMotion({ ...motion, ...changes });
  const range = { min: limits.min, max: limits.max };
  const blocked = !manual.isOn && (session.wantsToPlay.value || areDevicesPaused.value);
  function toggle(): void {
    if (manual.isOn) stopEverything();
    else if (!reportInvalidField()) attempt(manual.move({ speed, min, max }));
  }
  return (
    <Card title="By hand">
      <ToggleButton
        class="w-fit"
        pressed={manual.isOn}
        disabled={blocked}
        onClick={toggle}
      >
        {manual.isOn ? "Moving: press to end" : "Move the Handy"}
      </ToggleButton>
      <Hint>
        {blocked
          ? "Not while something plays, or the device is paused."
          : "It keeps to the positions and the speed limit above."}
      </Hint>
      <Notice tone="error">{error}</Notice>
      <Slider
        min={0}
        max={topSpeed}
        label="Pace"
        value={speed}
        onChange={(speed) => change({ speed })}
      />
      <Slider
        {...range}
        label="Bottom of the stroke"
        value={min}
        onChange={(min) => change({ min: Math.min(min, motion.max - NARROWEST) })}
      />
      <Slider
        {...range}
        label="Top of the stroke"
        value={max}
        onChange={(max) => change({ max: Math.max(max, motion.min + NARROWEST) })}
      />
    </Card>
  );
}
