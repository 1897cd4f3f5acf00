import { endOf } from "../../script/model/stats.ts";
import type { Funscript } from "../../script/model/types.ts";
import type { Clock } from "../clock/clock.ts";
import { type Device, DeviceError } from "../devices/device.ts";
import { Alarm, type Timers } from "../timers/timers.ts";
import { CommandSender } from "./command_sender.ts";
import { DeviceMonitor } from "./device_monitor.ts";
import { DeviceState } from "./device_state.ts";
import { FollowedMedia } from "./followed_media.ts";
import { decide, type Decision, type Goal } from "./decide.ts";
import { ScriptLoader } from "./script_loader.ts";
import { statusOf, type SyncStatus } from "./sync_status.ts";

export type { SyncStatus };

export interface SyncOptions {
  media: Clock;
  device: Device;
  timers: Timers;
  onStatus(status: SyncStatus): void;
}

/**
 * Makes one device follow the media. It keeps no queue: whenever anything changes, it compares
 * what is wanted with what the device was last told, and sends the one command that closes the
 * gap. So the newest intent wins, and a late reply can only lead to another comparison.
 *
 * The states and the order of the rules are tabled in docs/architecture.md.
 */
export class Sync {
  readonly #device: Device;
  readonly #timers: Timers;
  readonly #onStatus: SyncOptions["onStatus"];
  readonly #alarm: Alarm;
  readonly #media: FollowedMedia;
  readonly #state: DeviceState;
  readonly #sender: CommandSender;
  readonly #loader: ScriptLoader;
  readonly #monitor: DeviceMonitor;

  #script?: Funscript;
  #isPaused = false;
  /** Present from the call of `close` on. */
  #closing?: { onClosed(): void };
  #isUpdateQueued = false;

  constructor({ media, device, timers, onStatus }: SyncOptions) {
    const update = (): void => this.#update();
    this.#device = device;
    this.#timers = timers;
    this.#onStatus = onStatus;
    this.#alarm = new Alarm(timers);
    this.#media = new FollowedMedia(media, () => this.#onMediaChange());
    this.#state = new DeviceState(timers);
    this.#sender = new CommandSender(device, this.#state, timers, update);
    this.#loader = new ScriptLoader(device, this.#state.clock, timers, update);
    this.#monitor = new DeviceMonitor(device, this.#state, this.#sender, timers, update);
    this.#update();
  }

  /** Follows another clock from now on, as when the page changes. A move by the old one ends. */
  setMedia(media: Clock): void {
    if (media === this.#media.clock || this.#closing) return;
    this.#media.switchTo(media);
    this.#onInputChange();
  }

  setScript(script: Funscript | undefined): void {
    if (script === this.#script) return;
    this.#script = script;
    this.#loader.on("script-changed");
    this.#onInputChange();
  }

  /** A positive offset makes the device move earlier. */
  setOffset(offsetMs: number): void {
    if (offsetMs === this.#media.offsetMs) return;
    this.#media.offsetMs = offsetMs;
    this.#onInputChange();
  }

  /** Pauses the device alone; the media plays on. */
  setPaused(paused: boolean): void {
    this.#isPaused = paused;
    this.#update();
  }

  /** Takes whether the window has the focus. Without it, another app may be using the device. */
  setFocused(focused: boolean): void {
    this.#loader.setFocused(focused);
  }

  /** Pauses the media, and sends a stop even when the device is thought to be still. */
  stop(): void {
    const { stop } = this.#state;
    this.#media.clock.pause();
    stop.isDemanded = true;
    if (this.#timers.now() > stop.repeatAt) this.#sender.stopOutOfTurn();
    this.#update();
  }

  /** The user's go-ahead after a halt. */
  resume(): void {
    const { retries } = this.#state;
    if (!retries.halt) return;
    retries.resume();
    this.#monitor.requestCheck();
    this.#loader.on("resumed");
    this.#update();
  }

  /** Measures the device's clock again, without interrupting it. */
  measureClock(): void {
    this.#state.clock.request();
    this.#update();
  }

  /** Stops the device and lets go of it. Gives false when the stop could not be confirmed. */
  close(): Promise<boolean> {
    this.#state.retries.startOver();
    this.#media.unsubscribe();
    this.#update();
    return new Promise((resolve) => {
      this.#closing = { onClosed: () => resolve(this.#state.isSurelyStill(this.#timers.now())) };
    });
  }

  #onMediaChange(): void {
    const { motion, restart } = this.#state;
    const { state, rate, isJumping } = this.#media.clock;
    if (isJumping && state === "seeking") restart.expectRestart("media-jumped", this.#timers.now());
    if (state !== "playing" || rate !== motion.run?.rate) motion.on("media-interrupted");
    this.#update();
  }

  #onInputChange(): void {
    this.#state.motion.on("input-changed");
    this.#update();
  }

  /** Waits for a microtask, so that changes made together are judged together. */
  #update(): void {
    if (this.#isUpdateQueued) return;
    this.#isUpdateQueued = true;
    queueMicrotask(() => {
      this.#isUpdateQueued = false;
      this.#reconcile();
    });
  }

  #reconcile(): void {
    const now = this.#timers.now();
    const isSeeking = this.#media.clock.state === "seeking";
    const goal = this.#settleGoal();
    this.#state.restart.watchDrift(
      this.#media.scriptTimeMs(),
      this.#media.clock.uncertaintyMs,
      now,
    );

    const isBusy = this.#sender.isBusy;
    const allowedAt = this.#startAllowedAt(goal, now);
    const decision = decide(this.#state, { goal, now, isBusy, isSeeking, allowedAt });
    this.#carryOut(decision, now);

    const decideAgainAt = decision.name === "wait" ? decision.until : Infinity;
    if (this.#closing) return this.#finishClosing(decideAgainAt, now);
    const nextCheckAt = this.#monitor.checkIfDue(now);
    if (!this.#loader.isLoading) this.#monitor.measureClockIfDue();
    this.#wakeAt(Math.min(decideAgainAt, nextCheckAt, this.#nextLookAt(now)), now);
    this.#onStatus(statusOf(this.#state, this.#loader, goal, now));
  }

  /** Works out what is wanted, and ends whatever no longer serves it. */
  #settleGoal(): Goal {
    const { motion, stop, restart } = this.#state;
    const loader = this.#loader;
    const { rate, state: mediaState, wantsToPlay } = this.#media.clock;
    const isClockLost = this.#haltIfClockLost();
    const script = this.#playableScript(rate);
    const isPlayWanted = script !== undefined && wantsToPlay && !this.#isPaused;
    loader.observePlay(isPlayWanted);

    const isReady = script !== undefined && !isClockLost && loader.hasLoaded(script, rate);
    const mayMove = isReady && !this.#isPaused && !stop.isDemanded;
    const isLoadDue = loader.timing === "at-once" || isPlayWanted;
    let goal: Goal = { name: "rest" };
    if (script && !isReady && isLoadDue) goal = { name: "prepare", script, rate, isClockLost };
    if (script && mayMove && mediaState === "playing") goal = { name: "play", script, rate };

    if (goal.name !== "play") motion.on("play-unwanted");
    if (!mayMove || !wantsToPlay) restart.on("play-unwanted");
    if (goal.name === "prepare" && !this.#isPaused) this.#media.hold();
    else this.#media.release();
    loader.abortUnlessFor(script, rate);
    return goal;
  }

  /** Gives whether the clock is lost. That halts only a device that was playing by it. */
  #haltIfClockLost(): boolean {
    const { clock, motion, retries } = this.#state;
    const isLost = this.#device.measureClock !== undefined && clock.isLost;
    if (isLost && motion.state === "following") {
      retries.halt = new DeviceError("offline", "This computer slept, or its clock was changed.");
    }
    return isLost;
  }

  #playableScript(rate: number): Funscript | undefined {
    if (this.#closing || this.#state.retries.halt) return undefined;
    return rate > 0 ? this.#script : undefined;
  }

  #startAllowedAt(goal: Goal, now: number): number {
    const { roomToStartAt } = this.#sender;
    if (goal.name !== "play") return roomToStartAt;
    const { earliestStartMs = -Infinity } = this.#device;
    const playedMs = this.#media.scriptTimeMs() / goal.rate;
    return Math.max(roomToStartAt, now + earliestStartMs - playedMs);
  }

  #carryOut(decision: Decision, now: number): void {
    const sender = this.#sender;
    switch (decision.name) {
      case "wait":
        return;
      case "overtake":
        return sender.overtake();
      case "ask":
        return sender.ask();
      case "stop":
        return sender.stop();
      case "prepare":
        return sender.prepare(() =>
          this.#loader.prepare(decision.script, decision.rate, decision.isClockLost)
        );
      case "play":
        return sender.play(
          this.#media.scriptTimeMs(),
          decision.rate,
          endOf(decision.script.actions),
          now,
        );
      case "correct":
        return sender.correct(decision.drift.correct(now), decision.rate);
    }
  }

  /** When the drift is next sampled, or an unconfirmed stop turns slow. */
  #nextLookAt(now: number): number {
    const { motion, stop } = this.#state;
    const sampleAt = now + (motion.run?.drift.intervalMs(now) ?? Infinity);
    return now < stop.slowAt ? Math.min(sampleAt, stop.slowAt) : sampleAt;
  }

  #wakeAt(time: number, now: number): void {
    this.#alarm.set(Math.ceil(time - now), () => this.#update());
  }

  #finishClosing(decideAgainAt: number, now: number): void {
    const { motion, retries } = this.#state;
    this.#alarm.clear();
    if (this.#sender.isBusy) return;
    if (motion.state !== "still" && !retries.isExhausted) return this.#wakeAt(decideAgainAt, now);
    this.#device.close();
    this.#closing?.onClosed();
  }
}
