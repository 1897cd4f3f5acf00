import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { CheckSettings } from "../../script/checks/check.ts";
import { findFaults, type Finding } from "../../script/checks/find_faults.ts";
import { DEVICE_SPEEDS, type DeviceModel } from "../../script/model/device_speeds.ts";
import type { Funscript } from "../../script/model/types.ts";
import { recall, remember } from "../dom/storage.ts";

const DEVICE_KEY = "checkDevice";

/** The findings on a script's main axis, and the one that the user has gone to. */
export class Checker {
  readonly device = signal<DeviceModel>("handy");
  readonly settings: ReadonlySignal<CheckSettings>;
  readonly findings: ReadonlySignal<readonly Finding[]>;
  /** Findings are made anew after each edit, so the visited one is looked for among them. */
  readonly visited = signal<Finding | undefined>(undefined);
  readonly current = computed(() => {
    const visited = this.visited.value;
    return visited &&
      this.findings.value.find(({ kind, startMs, endMs }) =>
        kind === visited.kind && startMs <= visited.endMs && endMs > visited.startMs
      );
  });

  constructor(script: ReadonlySignal<Funscript>, videoMs: ReadonlySignal<number>) {
    const actions = computed(() => script.value.actions);
    this.settings = computed(() => ({ device: this.device.value, videoMs: videoMs.value }));
    this.findings = computed(() => findFaults(actions.value, this.settings.value));
  }

  recallDevice(): void {
    const name = recall(DEVICE_KEY);
    if (Object.hasOwn(DEVICE_SPEEDS, name)) this.device.value = name as DeviceModel;
  }

  chooseDevice(device: DeviceModel): void {
    this.device.value = device;
    remember(DEVICE_KEY, device);
  }

  /** The next finding from the playhead, or the previous one. They go round. */
  neighbour(playheadMs: number, direction: 1 | -1): Finding | undefined {
    const findings = this.findings.value;
    const current = this.current.value;
    if (current?.startMs === playheadMs) {
      return findings.at((findings.indexOf(current) + direction) % findings.length);
    }
    return direction > 0
      ? findings.find(({ startMs }) => startMs >= playheadMs) ?? findings[0]
      : findings.findLast(({ startMs }) => startMs < playheadMs) ?? findings.at(-1);
  }
}
