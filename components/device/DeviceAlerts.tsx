import type { JSX } from "preact";
import type { ConnectedDevice } from "@/lib/browser/devices/connected_device.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { connectedDevices } from "@/lib/browser/shell/shell.ts";
import { Button } from "../Button.tsx";
import { DismissibleNotice } from "../DismissibleNotice.tsx";
import { Notice } from "../Notice.tsx";

/** What the user has to know about the devices right now: progress, trouble, and what to do. */
export function DeviceAlerts(): JSX.Element {
  return (
    <>
      <DismissibleNotice
        tone="error"
        text={devices.partings.value.join("\n")}
        onDismiss={() => devices.partings.value = []}
      />
      {connectedDevices.value.map((connected) => (
        <Alerts key={connected.claim.kind} connected={connected} />
      ))}
    </>
  );
}

function Alerts({ connected }: { connected: ConnectedDevice }): JSX.Element {
  const { device, status, sync } = connected;
  const { phase, message, mayBeMoving, notice } = status.value;
  const warning = mayBeMoving && " It may still be moving: its own button stops it.";
  return (
    <>
      {phase === "loading" && <Notice tone="info">{message || "Loading the script"}…</Notice>}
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
      <DismissibleNotice tone="info" text={notice} />
    </>
  );
}
