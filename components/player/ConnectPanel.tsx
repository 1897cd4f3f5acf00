import type { JSX } from "preact";
import type { HandyEndpoints } from "@/lib/devices/handy/handy_api.ts";
import { isFed } from "@/lib/player/assignments.ts";
import { CONNECTORS } from "@/lib/player/connectors.ts";
import type { Link } from "@/lib/player/link.ts";

import { PREFERENCES } from "@/lib/player/preferences.ts";
import type { Session } from "@/lib/player/session.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { NumberField } from "../NumberField.tsx";
import { Folded, Hint } from "../Text.tsx";
import { ClockReport } from "./ClockReport.tsx";
import { ConnectForm } from "./ConnectForm.tsx";
import { FeatureList, ScanButton } from "./FeatureList.tsx";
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
  const kinds = Object.keys(CONNECTORS).filter((kind) =>
    !connected.some((link) => link.kind === kind)
  );
  const form = <ConnectForm {...{ links, handy, kinds }} />;
  return (
    <Card id="device" title="Device" class="no-js:hidden">
      {connected.map((link) => <Connected key={link.kind} {...{ link, session, withoutClock }} />)}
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
      <Notice tone="error">{links.error.value}</Notice>
    </Card>
  );
}

function Connected(
  { link, session: { links, axes }, withoutClock }: {
    link: Link;
    session: Session;
    withoutClock?: boolean;
  },
): JSX.Element {
  const { device, kind } = link;
  const { unit, min, max } = PREFERENCES.offsetMs;
  return (
    <div role="group" aria-label={device.name} class="flex flex-col gap-3 border-b pb-4">
      <div class="flex items-center gap-2">
        <LinkStatus link={link} />
        <Button onClick={() => links.disconnect(link)}>Disconnect</Button>
      </div>
      <Notice tone="info">{link.notice}</Notice>
      {isFed(device) ? <ScanButton {...{ device, links }} /> : <Hint>{CONNECTORS[kind].hint}</Hint>}
      <Folded
        summary={isFed(device)
          ? "Axes, ranges and timing"
          : withoutClock
          ? "Timing"
          : "Timing and clock"}
      >
        <NumberField
          {...{ unit, min, max }}
          label="This device earlier by"
          hint="It adds to the player's offset, to line several devices up."
          value={link.offsetMs.value}
          onChange={(offsetMs) => link.setOffset(offsetMs)}
        />
        {isFed(device) && <FeatureList {...{ device, links }} axes={axes.value} />}
        {device.measureClock && !withoutClock && <ClockReport links={links} />}
      </Folded>
    </div>
  );
}
