import type { JSX } from "preact";
import { isStreamed } from "@/lib/browser/devices/assignments.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import type { ConnectedDevice } from "@/lib/browser/devices/connected_device.ts";
import { PREFERENCES } from "@/lib/browser/player/preferences.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { NumberField } from "../NumberField.tsx";
import { Folded, Hint } from "../Text.tsx";
import { ClockReport } from "./ClockReport.tsx";
import { FeatureList, ScanButton } from "./FeatureList.tsx";
import { DeviceStatus } from "./DeviceStatus.tsx";

/** A connected device's state and settings. */
export function DeviceSettings(
  { connected, session: { devices, axes }, withoutClock }: {
    connected: ConnectedDevice;
    session: Session;
    withoutClock?: boolean;
  },
): JSX.Element {
  const { device, kind } = connected;
  const { unit, min, max } = PREFERENCES.offsetMs;
  return (
    <div role="group" aria-label={device.name} class="flex flex-col gap-3 border-b pb-4">
      <div class="flex items-center gap-2">
        <DeviceStatus connected={connected} />
        <Button onClick={() => devices.disconnect(connected)}>Disconnect</Button>
      </div>
      <Notice tone="info">{connected.notice}</Notice>
      {isStreamed(device)
        ? <ScanButton {...{ device, devices }} />
        : <Hint>{CONNECTORS[kind].hint}</Hint>}
      <Folded
        summary={isStreamed(device)
          ? "Axes, ranges and timing"
          : withoutClock
          ? "Timing"
          : "Timing and clock"}
      >
        <NumberField
          {...{ unit, min, max }}
          label="This device earlier by"
          hint="It adds to the player's offset, to line several devices up."
          value={connected.offsetMs.value}
          onChange={(offsetMs) => connected.setOffset(offsetMs)}
        />
        {isStreamed(device) && <FeatureList {...{ device, devices }} axes={axes.value} />}
        {device.measureClock && !withoutClock && <ClockReport devices={devices} />}
      </Folded>
    </div>
  );
}
