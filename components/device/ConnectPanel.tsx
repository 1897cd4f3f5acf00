import type { JSX } from "preact";
import { useSignal, useSignalEffect } from "@preact/signals";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { Folded } from "../Text.tsx";
import type { DeviceSettings } from "./DeviceSettings.tsx";
import { ConnectForm } from "./ConnectForm.tsx";

interface ConnectPanelProps {
  session: Session;
  handy: HandyEndpoints;
  /** Leaves the clock measurement out, for a page that shows it by itself. */
  withoutClock?: boolean;
}

export function ConnectPanel({ session, handy, withoutClock }: ConnectPanelProps): JSX.Element {
  const { devices, devicePaused } = session;
  const all = devices.all.value;
  const kinds = Object.keys(CONNECTORS).filter((kind) =>
    !all.some((connected) => connected.kind === kind)
  );
  // Like the devices' own code, their settings are fetched only when someone connects.
  const view = useSignal<typeof DeviceSettings | undefined>(undefined);
  useSignalEffect(() => {
    if (!devices.connecting.value && !devices.all.value.length) return;
    import("./DeviceSettings.tsx").then(
      (module) => view.value = module.DeviceSettings,
      () => devices.error.value = "The device's settings did not load. Reload the page.",
    );
  });
  const Connected = view.value;
  const error = <Notice tone="error">{devices.error.value}</Notice>;
  const form = <ConnectForm {...{ devices, handy, kinds }}>{!all.length && error}</ConnectForm>;
  return (
    <Card id="device" title="Device" class="no-js:hidden">
      {all.map((connected) =>
        Connected
          ? <Connected key={connected.kind} {...{ connected, session, withoutClock }} />
          : (
            <Button key={connected.kind} onClick={() => devices.disconnect(connected)}>
              Disconnect {connected.device.name}
            </Button>
          )
      )}
      {all.length > 0 && (
        <ToggleButton
          class="w-fit"
          icon="pause"
          pressed={devicePaused.value}
          onClick={() => devicePaused.value = !devicePaused.value}
        >
          Pause device only
        </ToggleButton>
      )}
      {!all.length
        ? form
        : kinds.length > 0 && <Folded key={all.length} summary="Add another device">{form}</Folded>}
      {all.length > 0 && error}
    </Card>
  );
}
