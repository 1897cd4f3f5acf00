import type { JSX } from "preact";
import { isStreamed } from "@/lib/browser/devices/assignments.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import type { Link } from "@/lib/browser/devices/link.ts";
import { PREFERENCES } from "@/lib/browser/player/preferences.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { NumberField } from "../NumberField.tsx";
import { Folded, Hint } from "../Text.tsx";
import { ClockReport } from "./ClockReport.tsx";
import { FeatureList, ScanButton } from "./FeatureList.tsx";
import { LinkStatus } from "./LinkStatus.tsx";

/** A connected device's state and settings. */
export function ConnectedDevice(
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
      {isStreamed(device)
        ? <ScanButton {...{ device, links }} />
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
          value={link.offsetMs.value}
          onChange={(offsetMs) => link.setOffset(offsetMs)}
        />
        {isStreamed(device) && <FeatureList {...{ device, links }} axes={axes.value} />}
        {device.measureClock && !withoutClock && <ClockReport links={links} />}
      </Folded>
    </div>
  );
}
