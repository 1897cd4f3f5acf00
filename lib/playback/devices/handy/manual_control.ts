import { Alarm } from "../../timers/timers.ts";
import {
  type DeviceContext,
  DeviceError,
  type ManualControl,
  type Oscillation,
} from "../device.ts";
import type { HandyApi, Stroke } from "./handy_api.ts";

const DOUBT_MS = 30_000;
const AGAIN_MS = 2000;

/** Moves a Handy by hand, without a script (HAMP). Commands go one at a time; the newest wins. */
export class HandyManualControl implements ManualControl {
  /** True from the first command until a stop is confirmed. */
  mayBeMoving = false;
  readonly #api: HandyApi;
  readonly #context: DeviceContext;
  readonly #again: Alarm;
  readonly #onTakeOver: () => void;
  #wanted?: Oscillation;
  #sending?: Promise<void>;
  #sent?: Oscillation;
  /** The stroke holds for scripts too, so it is put back afterwards. */
  #strokeBefore?: Stroke;
  /** Until then a start that got no answer may yet arrive, or a stop that failed is tried again. */
  #doubtUntil = -Infinity;

  /** `onTakeOver` is called when the device leaves its script's mode. */
  constructor(api: HandyApi, context: DeviceContext, onTakeOver: () => void) {
    this.#again = new Alarm(context.timers);
    this.#api = api;
    this.#context = context;
    this.#onTakeOver = onTakeOver;
  }

  /** Whether it is meant to be moving. */
  get isOn(): boolean {
    return this.#wanted !== undefined;
  }

  /** Starts, or changes the motion. After a failure it stops, and throws. */
  async move(oscillation: Oscillation): Promise<void> {
    this.#wanted = oscillation;
    this.#again.clear();
    this.#setMoving(true);
    this.#onTakeOver();
    try {
      await (this.#sending ??= this.#send().finally(() => this.#sending = undefined));
    } catch (error) {
      if (!(error instanceof DeviceError) || ["timeout", "offline"].includes(error.fault)) {
        this.#doubt();
      }
      // A command that a stop has overtaken fails by right.
      if (!this.#wanted) return;
      await this.stop();
      throw error;
    }
  }

  /** It overtakes a command in flight, and is sent again after that. */
  async stop(): Promise<void> {
    if (!this.mayBeMoving) return;
    this.#wanted = undefined;
    this.#context.onChange?.();
    if (this.#sending) await Promise.allSettled([this.#sending, this.#api.stopOscillating()]);
    if (this.#wanted) return;
    this.#sent = undefined;
    try {
      await this.#api.stopOscillating();
    } catch (error) {
      // In another mode it is not oscillating.
      if (!(error instanceof DeviceError && error.fault === "not-ready")) {
        if (!this.#isInDoubt) this.#doubt();
        this.#stopAgain();
        throw error;
      }
    }
    if (this.#wanted) return;
    if (this.#isInDoubt) return this.#stopAgain();
    // Only now: a wider stroke must not reach a device that still moves.
    if (this.#strokeBefore) await this.#api.setStroke(this.#strokeBefore);
    if (this.#wanted) return;
    this.#strokeBefore = undefined;
    this.#setMoving(false);
  }

  /** Stops for good, because a script takes over or the connection ends. */
  async end(): Promise<void> {
    this.#doubtUntil = -Infinity;
    await this.stop().finally(() => this.#again.clear());
  }

  get #isInDoubt(): boolean {
    return this.#context.timers.now() < this.#doubtUntil;
  }

  #doubt(): void {
    this.#doubtUntil = this.#context.timers.now() + DOUBT_MS;
  }

  #stopAgain(): void {
    this.#again.set(AGAIN_MS, () => this.stop().catch(() => {/* That has set the next try. */}));
  }

  async #send(): Promise<void> {
    this.#strokeBefore ??= await this.#api.stroke();
    for (let next; (next = this.#wanted) && next !== this.#sent; this.#sent = next) {
      const { min, max, speed } = next;
      if (min !== this.#sent?.min || max !== this.#sent.max) {
        await this.#api.setStroke({ min, max });
      }
      if (this.#wanted && !this.#sent) await this.#api.startOscillating();
      if (this.#wanted && speed !== this.#sent?.speed) await this.#api.setOscillationSpeed(speed);
    }
  }

  #setMoving(moving: boolean): void {
    this.mayBeMoving = moving;
    this.#context.onChange?.();
  }
}
