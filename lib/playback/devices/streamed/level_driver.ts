import { indexAt, positionAt } from "../../../script/model/position.ts";
import { FULL_VIBRATION_SPEED, getSpeed } from "../../../script/model/speed.ts";
import type { Action } from "../../../script/model/types.ts";
import { actionsOf, type Feature } from "./feature.ts";
import { type FeatureDriver, type FeatureRun, LONGEST_PIECE_MS } from "./feature_driver.ts";

/** How often a level that is changing is sent. */
const RAMP_STEP_MS = 50;

/** Sends a vibration level: that of an axis, or the speed of the strokes. */
export class LevelDriver implements FeatureDriver {
  dueAt = Infinity;
  readonly #feature: Feature;
  #run!: FeatureRun;
  #actions: readonly Action[] = [];
  #fromSpeed = false;
  /** How many steps in a row have had no level. */
  #zeros = Infinity;
  #sentAt = -Infinity;

  constructor(feature: Feature) {
    this.#feature = feature;
  }

  start(run: FeatureRun, now: number): void {
    const { script, assignment: { axis } } = run;
    const levels = actionsOf(script, axis === "auto" ? "vib" : axis, this.#feature);
    this.#run = run;
    this.#fromSpeed = axis === "speed" || (axis === "auto" && !levels);
    this.#actions = this.#fromSpeed ? script.actions : levels ?? [];
    this.dueAt = Math.max(now, this.#sentAt + this.#feature.gapMs);
  }

  step(now: number): void {
    const { assignment: { min, max }, timeAt, rate } = this.#run;
    const timeMs = timeAt(now + 2);
    const index = indexAt(this.#actions, timeMs);
    const [from, to] = [this.#actions[index], this.#actions[index + 1]];
    // A level holds until it is changed, so outside the script it has to be 0.
    const level = !from || !to
      ? 0
      : this.#fromSpeed
      ? Math.min(100, 100 * rate * getSpeed(from, to) / FULL_VIBRATION_SPEED)
      : positionAt(this.#actions, timeMs, index);
    const value = level && min + level * (max - min) / 100;
    // A level is sent again and again, and a 0 twice: some devices fade, and some servers drop one.
    this.#zeros = value ? 0 : this.#zeros + 1;
    if (this.#zeros <= 2) {
      this.#feature.send(value, 0);
      this.#sentAt = now;
    }
    const longestMs = !this.#fromSpeed && from?.pos !== to?.pos ? RAMP_STEP_MS : LONGEST_PIECE_MS;
    const leftMs = to ? (to.at - timeAt(now)) / rate : Infinity;
    this.dueAt = Math.max(now + Math.min(leftMs, longestMs), this.#sentAt + this.#feature.gapMs);
  }

  stop(): void {
    this.dueAt = Infinity;
    this.#zeros = Infinity;
  }
}
