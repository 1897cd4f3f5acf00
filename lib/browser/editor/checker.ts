import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { CheckSettings } from "../../script/checks/check.ts";
import type { Finding } from "../../script/checks/find_faults.ts";
import { DEVICE_SPEEDS, type DeviceModel } from "../../script/model/device_speeds.ts";
import type { Action, Funscript } from "../../script/model/types.ts";
import { packActions } from "../../workers/packed_actions.ts";
import { recall, remember } from "../dom/storage.ts";
import { Surveyor } from "./surveyor.ts";

const DEVICE_KEY = "checkDevice";

/** The findings on a script's main axis, and the one that the user has gone to. */
export class Checker {
  readonly device = signal<DeviceModel>("handy");
  readonly settings: ReadonlySignal<CheckSettings>;
  readonly findings = signal<readonly Finding[]>([]);
  readonly isChecking = signal(false);
  /** Findings are made anew after each edit, so the visited one is looked for among them. */
  readonly visited = signal<Finding | undefined>(undefined);
  readonly current = computed(() => {
    const visited = this.visited.value;
    return visited &&
      this.findings.value.find(({ kind, startMs, endMs }) =>
        kind === visited.kind && startMs <= visited.endMs && endMs > visited.startMs
      );
  });
  readonly #actions: ReadonlySignal<Action[]>;

  constructor(script: ReadonlySignal<Funscript>, videoMs: ReadonlySignal<number>) {
    this.#actions = computed(() => script.value.actions);
    this.settings = computed(() => ({ device: this.device.value, videoMs: videoMs.value }));
  }

  /** Checks the script after each change. Gives a function that ends that. */
  start(): () => void {
    const name = recall(DEVICE_KEY);
    if (Object.hasOwn(DEVICE_SPEEDS, name)) this.device.value = name as DeviceModel;
    const surveyor = new Surveyor("findings");
    const stopChecking = effect(() => {
      this.isChecking.value = true;
      const input = { packed: packActions(this.#actions.value), settings: this.settings.value };
      surveyor.run(input, (findings) =>
        batch(() => {
          this.findings.value = findings;
          this.isChecking.value = false;
        }));
    });
    return () => {
      stopChecking();
      surveyor.close();
    };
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
