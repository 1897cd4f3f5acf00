import type { JSX } from "preact";
import { useSignal, useSignalEffect } from "@preact/signals";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { Folded } from "../Text.tsx";
import type { ConnectedDevice } from "./ConnectedDevice.tsx";
import { ConnectForm } from "./ConnectForm.tsx";

interface ConnectPanelProps {
  session: Session;
  handy: HandyEndpoints;
  /** Leaves the clock measurement out, for a page that shows it by itself. */
  withoutClock?: boolean;
}

export function ConnectPanel({ session, handy, withoutClock }: ConnectPanelProps): JSX.Element {
  const { links, devicePaused } = session;
  const connected = links.all.value;
  const kinds = Object.keys(CONNECTORS).filter((kind) =>
    !connected.some((link) => link.kind === kind)
  );
  // Like the devices' own code, their settings are fetched only when someone connects.
  const view = useSignal<typeof ConnectedDevice | undefined>(undefined);
  useSignalEffect(() => {
    if (!links.connecting.value && !links.all.value.length) return;
    import("./ConnectedDevice.tsx").then(
      (module) => view.value = module.ConnectedDevice,
      () => links.error.value = "The device's settings did not load. Reload the page.",
    );
  });
  const Connected = view.value;
  const error = <Notice tone="error">{links.error.value}</Notice>;
  const form = <ConnectForm {...{ links, handy, kinds }}>{!connected.length && error}</ConnectForm>;
  return (
    <Card id="device" title="Device" class="no-js:hidden">
      {connected.map((link) =>
        Connected
          ? <Connected key={link.kind} {...{ link, session, withoutClock }} />
          : (
            <Button key={link.kind} onClick={() => links.disconnect(link)}>
              Disconnect {link.device.name}
            </Button>
          )
      )}
      {connected.length > 0 && (
        <ToggleButton
          class="w-fit"
          icon="pause"
          pressed={devicePaused.value}
          onClick={() => devicePaused.value = !devicePaused.value}
        >
          Pause device only
        </ToggleButton>
      )}
      {!connected.length
        ? form
        : kinds.length > 0 && (
          <Folded key={connected.length} summary="Add another device">{form}</Folded>
        )}
      {connected.length > 0 && error}
    </Card>
  );
}
