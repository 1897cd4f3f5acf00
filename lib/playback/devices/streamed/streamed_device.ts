import type { Funscript } from "../../../script/model/types.ts";
import { Alarm } from "../../timers/timers.ts";
import { catchUpSpeed } from "../catch_up.ts";
import { type Device, type DeviceContext, DeviceError } from "../device.ts";
import type { Assignment, Feature } from "./feature.ts";
import type { FeatureDriver } from "./feature_driver.ts";
import { LevelDriver } from "./level_driver.ts";
import { PositionDriver } from "./position_driver.ts";

/** The protocol under a `StreamedDevice`. */
export interface Transport {
  /** Whether a stop also cuts short the move under way. */
  readonly haltsMoves: boolean;
  /** Called after each round of the features' `send`. */
  flush?(): void;
  stop(): Promise<void>;
  /** Turns every output off, and lets go. */
  close(): void;
  /** Looks for more devices, or stops looking. */
  scan?(on: boolean): Promise<void>;
}

/** A device that holds no script, and is fed move by move. It keeps time by the given timers. */
export class StreamedDevice implements Device {
  readonly name: string;
  /** The names of connected devices that have nothing a script can drive. */
  unsupported: readonly string[] = [];
  readonly #transport: Transport;
  readonly #context: DeviceContext;
  readonly #alarm: Alarm;
  readonly #lost = new AbortController();
  readonly #assignments = new Map<string, Assignment>();
  #drivers = new Map<Feature, FeatureDriver>();
  #script?: Funscript;
  #run?: { timeMs: number; at: number; rate: number };
  /** Something that went wrong while feeding. The player's next question is answered with it. */
  #fault?: DeviceError;
  #scanning = false;

  constructor(name: string, transport: Transport, context: DeviceContext) {
    this.name = name;
    this.#transport = transport;
    this.#context = context;
    this.#alarm = new Alarm(context.timers);
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  get features(): Feature[] {
    return [...this.#drivers.keys()];
  }

  /** Undefined for a device that cannot scan. */
  get scanning(): boolean | undefined {
    return this.#transport.scan && this.#scanning;
  }

  assignmentOf({ id, initial }: Feature): Assignment {
    return this.#assignments.get(id) ?? initial;
  }

  /** Changes what the feature with this id plays, now or whenever it appears. */
  assign(id: string, assignment: Assignment): void {
    this.#assignments.set(id, assignment);
    this.#startDrivers(this.features.filter((feature) => feature.id === id));
    this.#context.onChange?.();
  }

  async scan(on: boolean): Promise<void> {
    this.setScanning(on);
    await this.#transport.scan?.(on).catch((error) => {
      this.setScanning(false);
      throw error;
    });
  }

  isLoaded(script: Funscript): boolean {
    return script === this.#script;
  }

  load(script: Funscript): Promise<void> {
    this.#halt(false);
    this.#script = script;
    return Promise.resolve();
  }

  play(timeMs: number, rate: number): Promise<void> {
    return this.#unlessFailed(() => {
      this.#run = { timeMs, rate, at: this.#context.timers.now() };
      this.#startDrivers(this.features);
    });
  }

  async stop(): Promise<void> {
    this.#halt(this.#transport.haltsMoves);
    this.lost.throwIfAborted();
    await this.#transport.stop();
  }

  isPlaying(): Promise<boolean> {
    return this.#unlessFailed(() => this.#run !== undefined);
  }

  close(): void {
    this.#halt(false);
    this.#transport.close();
  }

  // The rest is for the transport to call.

  /** A feature that leaves or arrives in mid-play halts the device, so that none starts unasked. */
  setFeatures(features: readonly Feature[]): void {
    const gone = this.features.find((feature) => !features.includes(feature));
    const found = features.find((feature) => !this.#drivers.has(feature));
    this.#drivers = new Map(features.map((feature) => [
      feature,
      this.#drivers.get(feature) ??
        new (feature.kind === "level" ? LevelDriver : PositionDriver)(feature),
    ]));
    if (gone) {
      this.fail(
        new DeviceError("offline", `${gone.label} dropped out. Check that it is on and near.`),
      );
    } else if (found && this.#script) {
      this.fail(new DeviceError("offline", `${found.label} has joined.`));
    }
    this.#context.onChange?.();
  }

  setScanning(scanning: boolean): void {
    this.#scanning = scanning;
    this.#context.onChange?.();
  }

  /** Stops a device that is playing, and keeps the reason for the player. */
  fail(error: DeviceError): void {
    if (!this.#run && !this.#context.isInPlay?.()) return;
    this.#fault ??= error;
    this.stop().catch(() => {/* The player's own stop follows, and reports it. */});
  }

  /** The connection has ended for good. */
  lose(message: string): void {
    this.#halt(false);
    this.#lost.abort(new DeviceError("offline", message));
  }

  #unlessFailed<T>(work: () => T): Promise<T> {
    const fault = this.lost.reason ?? this.#fault;
    this.#fault = undefined;
    return fault ? Promise.reject(fault) : Promise.resolve(work());
  }

  #startDrivers(features: readonly Feature[]): void {
    if (!this.#run || !this.#script) return;
    const { timeMs, at, rate } = this.#run;
    for (const feature of features) {
      const assignment = this.assignmentOf(feature);
      this.#drivers.get(feature)!.start({
        script: this.#script,
        assignment,
        rate,
        timeAt: (now) => timeMs + (now - at + assignment.offsetMs) * rate,
        catchUpSpeed: catchUpSpeed(this.#context.speedLimit()),
      }, this.#context.timers.now());
    }
    this.#feed();
  }

  readonly #feed = (): void => {
    const now = this.#context.timers.now();
    let dueAt = Infinity;
    for (const driver of this.#drivers.values()) {
      if (driver.dueAt <= now + 1) driver.step(now);
      dueAt = Math.min(dueAt, driver.dueAt);
    }
    this.#transport.flush?.();
    if (dueAt < Infinity && this.#run) this.#alarm.set(Math.round(dueAt - now), this.#feed);
  };

  #halt(movesHalted: boolean): void {
    this.#run = undefined;
    this.#alarm.clear();
    for (const driver of this.#drivers.values()) {
      driver.stop(this.#context.timers.now(), movesHalted);
    }
  }
}
