import { recall, remember } from "../dom/storage.ts";
import type { Device } from "../../playback/devices/device.ts";
import type { Assignment } from "../../playback/devices/streamed/feature.ts";
import type { StreamedDevice } from "../../playback/devices/streamed/streamed_device.ts";
import { clamp } from "../../script/model/clamp.ts";

/** It asks by shape, since importing the class would fetch its code before it is chosen. */
export function isStreamed(device: Device): device is StreamedDevice {
  return "features" in device;
}

function recalled(): Record<string, Assignment> {
  try {
    return { ...JSON.parse(recall("assignments")) };
  } catch {
    return {};
  }
}

/** Gives a device what its features played last time. */
export function restoreAssignments(device: Device): void {
  if (!isStreamed(device)) return;
  for (const [id, stored] of Object.entries(recalled())) {
    const { axis, min, max, offsetMs } = stored ?? {};
    if (typeof axis !== "string" || ![min, max, offsetMs].every(Number.isFinite)) continue;
    device.assign(id, { axis, min: clamp(min, 0, 100), max: clamp(max, 0, 100), offsetMs });
  }
}

/** Changes what a feature plays, and remembers it in this browser. */
export function assign(device: StreamedDevice, id: string, assignment: Assignment): void {
  device.assign(id, assignment);
  remember("assignments", JSON.stringify({ ...recalled(), [id]: assignment }));
}
