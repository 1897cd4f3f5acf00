import type { JSX } from "preact";
import type { ConnectedDevice } from "@/lib/browser/devices/connected_device.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button } from "../Button.tsx";
import { Progress } from "../Field.tsx";
import { Notice } from "../Notice.tsx";

const PHASES = {
  ready: ["Connected", "bg-good"],
  playing: ["Connected, playing", "bg-good"],
  loading: ["Loading", "bg-caution"],
  retrying: ["Trying again", "bg-caution"],
  halted: ["On hold", "bg-danger"],
};

/** A device's name and state in one line. */
export function DeviceStatus({ connected }: { connected: ConnectedDevice }): JSX.Element {
  const [text, color] = PHASES[connected.status.value.phase];
  return (
    <div class="min-w-0 flex-1">
      <p class="truncate font-medium">{connected.device.name}</p>
      <p class="text-sm text-muted">
        <span class={`mr-1.5 inline-block h-2 w-2 rounded-full ${color}`} />
        <span role="status">{text}</span>&nbsp;· {connected.detail}
      </p>
    </div>
  );
}

/** What the user has to know about the devices right now: progress, trouble, and what to do. */
export function DeviceAlerts({ session }: { session: Session }): JSX.Element {
  return (
    <>
      <Notice tone="error">{session.devices.partings.value.join("\n")}</Notice>
      {session.devices.all.value.map((connected) => (
        <Alerts
          key={connected}
          connected={connected}
        />
      ))}
    </>
  );
}

function Alerts(
  { connected: { device, status, sync } }: { connected: ConnectedDevice },
): JSX.Element {
  const { phase, message, mayBeMoving, notice } = status.value;
  const warning = mayBeMoving && " It may still be moving: its own button stops it.";
  return (
    <>
      {phase === "loading" && <Progress label={`${message || "Loading the script"}…`} />}
      {phase === "retrying" && <Notice tone="warning">{message} Trying again…{warning}</Notice>}
      {mayBeMoving && phase !== "retrying" && phase !== "halted" && (
        <Notice tone="warning">{device.name} has not confirmed the stop.{warning}</Notice>
      )}
      {phase === "halted" && (
        <Notice tone="error">
          <div class="flex flex-wrap items-center gap-3">
            <p class="min-w-[12rem] flex-1">
              <strong>{device.name} is on hold.</strong> {message}
              {warning}
            </p>
            <Button onClick={() => sync.resume()}>Resume</Button>
          </div>
        </Notice>
      )}
      <Notice tone="info">{notice}</Notice>
    </>
  );
}
