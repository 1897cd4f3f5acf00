import type { JSX } from "preact";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { areDevicesPaused } from "@/lib/browser/shell/lent_playback.ts";
import { connectedDevices, isDevicePanelOpen } from "@/lib/browser/shell/shell.ts";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { ToggleButton } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { Sheet } from "../Sheet.tsx";
import { Folded, Link } from "../Text.tsx";
import { ConnectForm } from "./ConnectForm.tsx";
import { DeviceAlerts } from "./DeviceAlerts.tsx";
import { DeviceSettings } from "./DeviceSettings.tsx";

export { devices };

/** The sheet that connects devices. While it is closed, only their alerts show. */
export function DevicePanel({ handy }: { handy: HandyEndpoints }): JSX.Element {
  if (!isDevicePanelOpen.value) {
    return (
      <div class="visible fixed left-0 right-0 top-16 mx-auto flex w-[30rem] max-w-[calc(100vw-1rem)] flex-col gap-2 rounded-lg shadow-xl">
        <DeviceAlerts />
      </div>
    );
  }
  const all = connectedDevices.value;
  const kinds = Object.keys(CONNECTORS).filter((kind) =>
    !all.some(({ claim }) => claim.kind === kind)
  );
  const close = (): void => void (isDevicePanelOpen.value = false);
  const error = <Notice tone="error">{devices.error.value}</Notice>;
  const form = <ConnectForm {...{ handy, kinds }}>{!all.length && error}</ConnectForm>;
  return (
    <Sheet title="Devices" onClose={close}>
      <DeviceAlerts />
      {all.map((connected) => <DeviceSettings key={connected.claim.kind} connected={connected} />)}
      {all.length > 0 && (
        <ToggleButton
          class="w-fit"
          icon="pause"
          pressed={areDevicesPaused.value}
          onClick={() => areDevicesPaused.value = !areDevicesPaused.value}
        >
          Pause device only
        </ToggleButton>
      )}
      {!all.length
        ? form
        : kinds.length > 0 && <Folded key={all.length} summary="Add another device">{form}</Folded>}
      {all.length > 0 && error}
      <p class="text-sm">
        <Link href="/device" onClick={close}>Test stroke, metronome and control by hand</Link>
      </p>
    </Sheet>
  );
}
