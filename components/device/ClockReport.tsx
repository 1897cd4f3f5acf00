import type { JSX } from "preact";
import {
  type ClockSample,
  estimateClockOffset,
  meanClockOffset,
} from "@/lib/playback/clock/clock_offset.ts";
import { SAMPLE_COUNT } from "@/lib/playback/devices/handy/server_clock.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { Button } from "../Button.tsx";
import { Figures } from "../StatList.tsx";
import { Hint } from "../Text.tsx";
import { connectedDevices } from "@/lib/browser/shell/shell.ts";

/** The clock samples as they arrive, and what they come to. */
export function ClockReport(): JSX.Element {
  const samples = devices.clockSamples.value;
  const estimate = samples.length ? estimateClockOffset(samples) : undefined;
  const ms = (value: number): string => `${value.toFixed(1)} ms`;
  return (
    <>
      <ClockPlot samples={samples} offset={estimate?.offset ?? 0} />
      <Figures
        figures={[
          [
            "Clock offset",
            estimate ? ms(estimate.offset) : "–",
            estimate && `± ${ms(estimate.uncertainty)}`,
          ],
          ["Plain mean", estimate ? ms(meanClockOffset(samples)) : "–"],
          ["Samples", `${samples.length} of ${SAMPLE_COUNT}`],
        ]}
      />
      <Hint>
        Each bar is one request: the true offset lies somewhere on it. Scriptdeck uses the solid
        line, where most bars agree. The dashed line is the plain mean, which slow requests pull
        away.
      </Hint>
      {connectedDevices.value.some(({ device }) => device.measureClock) && (
        <Button
          class="w-fit"
          onClick={() => connectedDevices.value.forEach(({ sync }) => sync.measureClock())}
        >
          Measure again
        </Button>
      )}
    </>
  );
}

function ClockPlot(
  { samples, offset }: { samples: readonly ClockSample[]; offset: number },
): JSX.Element {
  // Scaled to a typical round trip, so that one very slow request does not flatten the rest.
  const trips = samples.map(({ sentAt, receivedAt }) => receivedAt - sentAt).sort((a, b) => a - b);
  const reach = Math.max(2, trips[trips.length >> 1] ?? 0);
  const y = (value: number): string => `${50 - 45 * (value - offset) / reach}%`;
  const level = (value: number) => ({ x2: "100%", y1: y(value), y2: y(value) });
  return (
    <svg
      role="img"
      aria-label={`Plot of ${samples.length} clock samples`}
      class="h-36 w-full rounded-lg bg-well"
    >
      {samples.map(({ sentAt, serverTime, receivedAt }, i) => {
        const x = `${100 * (i + 1) / (SAMPLE_COUNT + 1)}%`;
        return (
          <line
            key={i}
            {...{ x1: x, x2: x, y1: y(serverTime - sentAt), y2: y(serverTime - receivedAt) }}
            class="stroke-edge"
            stroke-width="4"
            stroke-linecap="round"
          />
        );
      })}
      {samples.length > 0 && (
        <>
          <line {...level(meanClockOffset(samples))} class="stroke-ink" stroke-dasharray="4 4" />
          <line {...level(offset)} class="stroke-accent" stroke-width="2" />
        </>
      )}
    </svg>
  );
}
