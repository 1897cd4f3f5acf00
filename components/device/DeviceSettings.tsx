import type { JSX } from "preact";
import { isStreamed } from "@/lib/browser/devices/assignments.ts";
import type { ConnectedDevice } from "@/lib/browser/devices/connected_device.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { PREFERENCES } from "@/lib/browser/shell/preferences.ts";
import { Button } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { NumberField } from "../NumberField.tsx";
import { Folded, Hint } from "../Text.tsx";
import { ClockReport } from "./ClockReport.tsx";
import { FeatureList, ScanButton } from "./FeatureList.tsx";
import { PHASES } from "./phases.ts";

/** A connected device's state and settings. */
export function DeviceSettings({ connected }: { connected: ConnectedDevice }): JSX.Element {
  const { device, claim, status, detail } = connected;
  const { unit, min, max } = PREFERENCES.offsetMs;
  const [phase, color] = PHASES[status.value.phase];
  return (
    <div role="group" aria-label={device.name} class="flex flex-col gap-3 border-b pb-4">
      <div class="flex items-center gap-2">
        <div class="min-w-0 flex-1">
          <p class="truncate font-medium">{device.name}</p>
          <p class="text-sm text-muted">
            <span class={`mr-1.5 inline-block h-2 w-2 rounded-full ${color}`} />
            <span role="status">{phase}</span>&nbsp;· {detail}
          </p>
        </div>
        <Button onClick={() => devices.disconnect(connected)}>Disconnect</Button>
      </div>
      <Notice tone="info">{connected.notice}</Notice>
      {isStreamed(device)
        ? <ScanButton device={device} />
        : <Hint>{CONNECTORS[claim.kind].hint}</Hint>}
      <Folded summary={isStreamed(device) ? "Axes, ranges and timing" : "Timing and clock"}>
        <NumberField
          {...{ unit, min, max }}
          label="This device earlier by"
          hint="It adds to the player's offset, to line several devices up."
          value={connected.offsetMs.value}
          onChange={(offsetMs) => connected.setOffset(offsetMs)}
        />
        {isStreamed(device) && <FeatureList device={device} />}
        {device.measureClock && <ClockReport />}
      </Folded>
    </div>
  );
}
