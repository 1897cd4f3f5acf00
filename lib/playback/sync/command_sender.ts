import type { Device } from "../devices/device.ts";
import type { Timers } from "../timers/timers.ts";
import { CommandBudget } from "./command_budget.ts";
import type { DeviceState } from "./device_state.ts";
import type { Command } from "./retry_state.ts";

/** A play leaves room for the two stops that may have to follow it. */
const COMMANDS_FOR_A_START = 3;

/** Sends a device one command at a time, and notes what comes of it. Only a stop may overtake. */
export class CommandSender {
  readonly #device: Device;
  readonly #state: DeviceState;
  readonly #timers: Timers;
  readonly #onIdle: () => void;
  readonly #budget: CommandBudget;
  #inFlight?: Command;
  /** Settles when every stop that was sent out of turn has. */
  #overtaking?: Promise<unknown>;
  #sentCount = 0;

  constructor(device: Device, state: DeviceState, timers: Timers, onIdle: () => void) {
    this.#device = device;
    this.#state = state;
    this.#timers = timers;
    this.#onIdle = onIdle;
    this.#budget = new CommandBudget(device.commandsPerMinute);
  }

  get isBusy(): boolean {
    return this.#inFlight !== undefined;
  }

  /** How many commands have had their turn. */
  get sentCount(): number {
    return this.#sentCount;
  }

  /** When the service's rate limit has room for a start. */
  get roomToStartAt(): number {
    return this.#budget.readyAt(COMMANDS_FOR_A_START);
  }

  /** Runs `load`, which makes the device ready to play. */
  prepare(load: () => Promise<void>): void {
    this.#send("prepare", load);
  }

  /** Nothing may wait between reading `timeMs` and this call, since the device reads its own clock. */
  play(timeMs: number, rate: number, scriptEndMs: number, now: number): void {
    this.#state.motion.startRun(timeMs, rate, scriptEndMs, now);
    this.#send("play", () => this.#device.play(timeMs, rate));
  }

  /** Moves a device that is following to `timeMs`. */
  correct(timeMs: number, rate: number): void {
    const device = this.#device;
    this.#send("play", () => device.adjust?.(timeMs, rate) ?? device.play(timeMs, rate));
  }

  stop(): void {
    this.#state.stop.isDemanded = false;
    this.#state.stop.sent(this.#timers.now());
    this.#send("stop", () => this.#device.stop());
  }

  /** Asks the device whether it still plays, and halts if it does not. */
  ask(): void {
    this.#state.restart.on("asked");
    this.#send("check", async () => {
      const isPlaying = await this.#device.isPlaying();
      if (!isPlaying) this.#state.retries.stoppedUnasked(this.#timers.now());
    });
  }

  /** Sends a stop past the command in flight, unless a stop is on its way already. */
  overtake(): void {
    const isStopOnItsWay = this.#overtaking !== undefined || this.#inFlight === "stop";
    if (!isStopOnItsWay) this.stopOutOfTurn();
  }

  /** The stop and the command in flight may arrive swapped, so another stop has to follow. */
  stopOutOfTurn(): void {
    if (!this.isBusy) return;
    const now = this.#timers.now();
    this.#budget.spend(now);
    this.#state.stop.sent(now);
    // The stop that follows reports any failure.
    this.#overtaking = Promise.allSettled([this.#overtaking, this.#device.stop()]);
  }

  async #send(command: Command, run: () => Promise<void>): Promise<void> {
    this.#inFlight = command;
    this.#sentCount++;
    this.#state.retries.sending(this.#timers.now());
    this.#budget.spend(this.#timers.now());
    try {
      await run();
      this.#state.confirmed(command, this.#timers.now());
    } catch (error) {
      this.#state.failed(command, error, this.#timers.now());
    }
    while (this.#overtaking) {
      // Until that stop has landed, a new play could be undone by it.
      const overtaking: Promise<unknown> = this.#overtaking;
      this.#inFlight = "stop";
      await overtaking;
      this.#state.overtaken();
      if (this.#overtaking === overtaking) this.#overtaking = undefined;
    }
    this.#inFlight = undefined;
    this.#onIdle();
  }
}
