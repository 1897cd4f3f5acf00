import { spring } from "motion";

/** One of `motion`'s generators, such as `spring` or `inertia`. */
export interface Animation {
  next(elapsedMs: number): { value: number; done: boolean };
}

/** Velocity is measured over this long, which smooths out the jitter of pointer events. */
const VELOCITY_WINDOW_MS = 80;

/** A number with a velocity and at most one animation. A new one takes over from the last. */
export class AnimatedValue {
  #value: number;
  #history: { value: number; at: number }[] = [];
  #running?: { animation: Animation; startedAt: number };

  constructor(value: number) {
    this.#value = value;
  }

  get value(): number {
    return this.#value;
  }

  get isAnimating(): boolean {
    return this.#running !== undefined;
  }

  /** In units a second. A value that has not moved lately has none. */
  velocity(nowMs: number): number {
    const recent = this.#history.filter(({ at }) => nowMs - at <= VELOCITY_WINDOW_MS);
    const first = recent[0];
    const last = recent[recent.length - 1];
    return first && last.at > first.at
      ? 1000 * (last.value - first.value) / (last.at - first.at)
      : 0;
  }

  /** Moves by hand, as a drag does. It ends any animation, and builds up velocity. */
  set(value: number, nowMs: number): void {
    this.#running = undefined;
    this.#record(value, nowMs);
  }

  /** Moves without gaining velocity. It ends any animation. */
  jump(value: number): void {
    this.#running = undefined;
    this.#history = [];
    this.#value = value;
  }

  /** Starts the animation that `create` makes from the present position and velocity. */
  animate(create: (from: number, velocity: number) => Animation, nowMs: number): void {
    this.#running = { animation: create(this.#value, this.velocity(nowMs)), startedAt: nowMs };
  }

  /** Eases to `target` on a critically damped spring, and stops within `precision` of it. */
  springTo(target: number, precision: number, nowMs: number): void {
    const physics = {
      stiffness: 400,
      damping: 40,
      restDelta: precision,
      restSpeed: 20 * precision,
    };
    this.animate(
      (from, velocity) => spring({ keyframes: [from, target], velocity, ...physics }),
      nowMs,
    );
  }

  /** Moves the animation on to `nowMs`. */
  step(nowMs: number): void {
    if (!this.#running) return;
    const { animation, startedAt } = this.#running;
    const { value, done } = animation.next(Math.max(0, nowMs - startedAt));
    if (done) this.jump(value);
    else this.#record(value, nowMs);
  }

  #record(value: number, at: number): void {
    this.#value = value;
    this.#history = [...this.#history.filter((old) => at - old.at <= VELOCITY_WINDOW_MS), {
      value,
      at,
    }];
  }
}
