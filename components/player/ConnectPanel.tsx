import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { recall, remember } from "@/lib/browser/storage.ts";
import type { HandyEndpoints } from "@/lib/devices/handy/api_v2.ts";
import type { Session } from "@/lib/player/session.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Field, Input } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Folded, Hint } from "../Text.tsx";
import { ClockReport } from "./ClockReport.tsx";
import { LinkStatus } from "./LinkStatus.tsx";

interface ConnectPanelProps {
  session: Session;
  handy: HandyEndpoints;
  /** Leaves the clock measurement out, for a page that shows it by itself. */
  withoutClock?: boolean;
}

export function ConnectPanel({ session, handy, withoutClock }: ConnectPanelProps): JSX.Element {
  const { links, devicePaused } = session;
  const connected = links.all.value;
  return (
    <Card id="device" title="Device" class="no-js:hidden">
      {connected.map((link) => (
        <div key={link} class="flex items-center gap-2">
          <LinkStatus link={link} />
          <Button onClick={() => links.disconnect(link)}>Disconnect</Button>
        </div>
      ))}
      {connected.length > 0
        ? (
          <ToggleButton
            class="w-fit"
            icon="pause"
            pressed={devicePaused.value}
            onClick={() => devicePaused.value = !devicePaused.value}
          >
            Pause device only
          </ToggleButton>
        )
        : <HandyForm session={session} handy={handy} />}
      <Notice tone="error">{links.error.value}</Notice>
      <Hint>
        The script goes to the Handy's own service so that the device can fetch it; the key stays
        between this browser and that service. A Handy plays on if the browser crashes or the
        network drops: its own button stops it.
      </Hint>
      {!withoutClock && connected.length > 0 && (
        <Folded summary="Clock">
          <ClockReport links={links} />
        </Folded>
      )}
    </Card>
  );
}

function HandyForm({ session: { links }, handy }: ConnectPanelProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const input = (): HTMLInputElement => form.current!.querySelector("input")!;
  useEffect(() => void (input().value ||= recall("connectionKey")), []);

  function connect(event: Event): void {
    event.preventDefault();
    const key = input().value.trim();
    remember("connectionKey", key);
    links.connectHandy(handy, key);
  }

  const samples = links.clockSamples.value.length;
  // The field has no name, so not even a plain submit could put the key into a URL.
  return (
    <form ref={form} class="grid grid-cols-[1fr_auto] items-end gap-2" onSubmit={connect}>
      <Field label="Connection key">
        <Input type="text" autocomplete="off" autocapitalize="off" spellcheck={false} required />
      </Field>
      <Button type="submit" look="primary" class="w-32" disabled={links.connecting.value}>
        {!links.connecting.value ? "Connect" : samples ? `Clock ${samples}/30` : "Connecting…"}
      </Button>
    </form>
  );
}
