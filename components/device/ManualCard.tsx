import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ManualControl, Oscillation } from "@/lib/devices/handy/manual_control.ts";
import type { Session } from "@/lib/player/session.ts";
import { ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { Slider } from "../NumberField.tsx";

/** The device corrects a narrower stroke by itself. */
const NARROWEST = 10;

/** Speed and stroke of the Handy without a script. */
export function ManualCard(
  { session, manual }: { session: Session; manual: ManualControl },
): JSX.Element {
  session.links.revision.value;
  const [motion, setMotion] = useState<Oscillation>({ speed: 15, min: 20, max: 80 });
  const [error, setError] = useState("");
  const attempt = (command: Promise<void>): Promise<void> =>
    command.then(() => setError(""), ({ message }) => setError(message));
  function change(changes: Partial<Oscillation>): void {
    setMotion({ ...motion, ...changes });
    if (manual.isOn) attempt(manual.move({ ...motion, ...changes }));
  }
  const range = { min: 0, max: 100 };
  return (
    <Card title="By hand">
      <ToggleButton
        class="w-fit"
        pressed={manual.mayBeMoving}
        disabled={session.wantsToPlay.value}
        onClick={() => attempt(manual.mayBeMoving ? manual.stop() : manual.move(motion))}
      >
        Move the Handy
      </ToggleButton>
      <Notice tone="error">{error}</Notice>
      <Slider
        {...range}
        label="Pace"
        value={motion.speed}
        onChange={(speed) => change({ speed })}
      />
      <Slider
        {...range}
        label="Bottom of the stroke"
        value={motion.min}
        onChange={(min) => change({ min: Math.min(min, motion.max - NARROWEST) })}
      />
      <Slider
        {...range}
        label="Top of the stroke"
        value={motion.max}
        onChange={(max) => change({ max: Math.max(max, motion.min + NARROWEST) })}
      />
    </Card>
  );
}
