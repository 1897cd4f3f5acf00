import { inertia } from "motion";
import { clamp } from "../../script/model/clamp.ts";
import { AnimatedValue } from "../animation/animated_value.ts";

/** What the timeline shows and controls. */
export interface TimelineHost {
  timeMs(): number;
  durationMs(): number;
  isPlaying(): boolean;
  /** The times that a release near them snaps to. */
  snapPoints(): readonly number[];
  reducedMotion(): boolean;
  /** The timeline has been grabbed, and shows its own time from now on. */
  onGrab(): void;
  /** It is being dragged or is coasting, and has reached `timeMs`. */
  onMove?(timeMs: number): void;
  /** It has come to rest at `timeMs`. */
  onSettle(timeMs: number): void;
}

const SPAN_MS = { initial: 10_000, min: 1000, max: 120_000 };
/** How near a snap point attracts, as a share of the width. */
const SNAP = 0.04;
/** How far the ends can stretch, likewise. */
const STRETCH = 0.25;

/**
 * The physics of a strip of time that can be dragged under a playhead, thrown and zoomed. It
 * knows no DOM: places are shares of its width, from 0 at the left to 1 at the right.
 */
export class Timeline {
  readonly #host: TimelineHost;
  readonly #time = new AnimatedValue(0);
  /** The logarithm of the span, so that zooming feels even. */
  readonly #zoom = new AnimatedValue(Math.log(SPAN_MS.initial));
  readonly #playhead = new AnimatedValue(0.5);
  #zoomTarget = this.#zoom.value;
  /** While zooming: the place that stays put, and how far its time is from the playhead's. */
  #pivot?: { x: number; aheadMs: number };
  /** While held: where the pointer last was, and the time that it pulls towards. */
  #grip?: { x: number; pulledMs: number };
  #detached = false;
  #reportedMs = NaN;

  constructor(host: TimelineHost) {
    this.#host = host;
  }

  /** The time under the playhead. It can be past either end while that is stretched. */
  get timeMs(): number {
    return this.#detached ? this.#time.value : this.#host.timeMs();
  }

  /** The time across the whole width. */
  get spanMs(): number {
    return Math.exp(this.#zoom.value);
  }

  /** The playhead's place. Zooming about another place moves it. */
  get playheadX(): number {
    return this.#playhead.value;
  }

  get isCoasting(): boolean {
    return this.#time.isAnimating;
  }

  timeAt(x: number): number {
    return this.timeMs + (x - this.playheadX) * this.spanMs;
  }

  /** Takes hold at `x`, which ends any coasting where it is. */
  grab(x: number): void {
    this.#time.jump(this.timeMs);
    this.#playhead.jump(this.playheadX);
    this.#grip = { x, pulledMs: this.#unstretch(this.#time.value) };
    if (this.#detached) return;
    this.#detached = true;
    this.#host.onGrab();
  }

  drag(x: number, nowMs: number): void {
    if (!this.#grip) return;
    this.#grip = { x, pulledMs: this.#grip.pulledMs - (x - this.#grip.x) * this.spanMs };
    this.#time.set(this.#stretch(this.#grip.pulledMs), nowMs);
  }

  /** Lets go: it coasts, snaps to a near point, or springs back from past an end. */
  release(nowMs: number): void {
    if (!this.#grip) return;
    this.#grip = undefined;
    const max = this.#host.durationMs();
    const inside = clamp(this.#time.value, 0, max);
    const precision = this.spanMs / 2000;
    if (this.#host.reducedMotion()) this.#time.jump(this.#snap(inside));
    else if (inside !== this.#time.value) this.#time.springTo(inside, precision, nowMs);
    else {
      this.#time.animate((from, velocity) =>
        inertia({
          keyframes: [from],
          velocity,
          // With power equal to the time constant, it leaves at exactly the speed of the throw.
          power: 0.325,
          timeConstant: 325,
          min: 0,
          max,
          bounceStiffness: 400,
          bounceDamping: 40,
          restDelta: precision,
          restSpeed: 20 * precision,
          modifyTarget: (target) => this.#snap(target),
        }), nowMs);
    }
    this.#keepPlayheadInView(nowMs);
  }

  /** Lets go without having dragged: goes to the time at `x`, and glides it to the middle. */
  tap(x: number, nowMs: number): void {
    const leftMs = this.timeAt(0);
    const targetMs = clamp(this.timeAt(x), 0, this.#host.durationMs());
    this.grab(x);
    this.#grip = this.#pivot = undefined;
    this.#time.jump(targetMs);
    this.#playhead.jump((targetMs - leftMs) / this.spanMs);
    this.#ease(this.#playhead, 0.5, nowMs);
  }

  /** For a host that is about to go to `timeMs`: the playhead moves there, and the view stays. */
  keepViewFor(timeMs: number): void {
    this.#pivot = undefined;
    this.#playhead.jump((timeMs - this.timeAt(0)) / this.spanMs);
  }

  /** For a host that is about to go elsewhere: ends any coasting, and brings the playhead in view. */
  letGo(nowMs: number): void {
    if (this.isCoasting) {
      this.#time.jump(this.#time.value);
      this.step(nowMs);
    }
    this.#keepPlayheadInView(nowMs);
  }

  /** Multiplies the span by `factor`, keeping the time at `x` where it is. */
  zoom(x: number, factor: number, nowMs: number): void {
    this.#pivot = { x, aheadMs: this.timeAt(x) - this.timeMs };
    const [min, max] = [SPAN_MS.min, SPAN_MS.max].map(Math.log);
    this.#zoomTarget = clamp(this.#zoomTarget + Math.log(factor), min, max);
    this.#ease(this.#zoom, this.#zoomTarget, nowMs);
  }

  /** Moves on to `nowMs`. Returns whether it is still moving by itself. */
  step(nowMs: number): boolean {
    const values = [this.#time, this.#zoom, this.#playhead];
    for (const value of values) value.step(nowMs);
    if (this.#pivot) {
      this.#playhead.jump(this.#pivot.x - this.#pivot.aheadMs / this.spanMs);
      if (!this.#zoom.isAnimating) this.#pivot = undefined;
    } else if (this.#host.isPlaying()) this.#keepPlayheadInView(nowMs);
    if (this.#detached && !this.#grip && !this.#time.isAnimating) {
      this.#detached = false;
      this.#host.onSettle(this.#time.value);
    } else if (this.#detached && this.#time.value !== this.#reportedMs) {
      this.#reportedMs = this.#time.value;
      this.#host.onMove?.(this.#reportedMs);
    }
    return values.some((value) => value.isAnimating);
  }

  #keepPlayheadInView(nowMs: number): void {
    if (this.#playhead.isAnimating || Math.abs(this.playheadX - 0.5) <= 0.4) return;
    this.#ease(this.#playhead, 0.5, nowMs);
  }

  #ease(value: AnimatedValue, target: number, nowMs: number): void {
    if (this.#host.reducedMotion()) value.jump(target);
    else value.springTo(target, 0.001, nowMs);
  }

  #snap(timeMs: number): number {
    const distance = (point: number): number => Math.abs(point - timeMs);
    const near = this.#host.snapPoints()
      .filter((point) => distance(point) <= SNAP * this.spanMs && point <= this.#host.durationMs());
    return near.sort((a, b) => distance(a) - distance(b))[0] ?? timeMs;
  }

  /** Past an end it gives less and less, like a rubber band. */
  #stretch(pulledMs: number): number {
    const inside = clamp(pulledMs, 0, this.#host.durationMs());
    const over = pulledMs - inside;
    return inside + over / (1 + Math.abs(over) / (STRETCH * this.spanMs));
  }

  #unstretch(shownMs: number): number {
    const inside = clamp(shownMs, 0, this.#host.durationMs());
    const over = shownMs - inside;
    return inside + over / Math.max(0.01, 1 - Math.abs(over) / (STRETCH * this.spanMs));
  }
}
