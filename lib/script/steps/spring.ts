import type { AddPoint } from "../model/action_writer.ts";
import { endOf } from "../model/stats.ts";
import { traceCurve } from "../model/trace_curve.ts";
import type { Action } from "../model/types.ts";
import { numberOption } from "../options/options.ts";
import { axisOption, defineStep, rewriteAxis } from "./step.ts";

/** Drags a unit mass behind the script on a damped spring. It looks ahead by its own lag. */
export const spring = defineStep({
  name: "spring",
  label: "Soften",
  summary: "Softer motion, as if on a spring",
  options: {
    stiffness: numberOption({
      label: "Firmness",
      hint: "Lower is softer.",
      min: 10,
      max: 2000,
      default: 300,
    }),
    damping: numberOption({
      label: "Steadiness",
      hint: "Lower bounces more.",
      min: 1,
      max: 100,
      default: 30,
    }),
    axis: axisOption,
  },
  apply: (script, { stiffness, damping, axis }) =>
    rewriteAxis(script, axis, (actions, addPoint) => follow(actions, stiffness, damping, addPoint)),
});

/** A free spring's swing falls to 1/10,000 in this many time constants. */
const SETTLED = Math.log(10_000);

/**
 * Along one straight move the mass is where the script was `lag` earlier, plus a free swing that
 * dies away. Both have closed forms, so the result does not depend on a step size.
 */
function follow(actions: Action[], stiffness: number, damping: number, addPoint: AddPoint): void {
  const lagMs = 1000 * damping / stiffness;
  const [startMs, endMs] = [actions[0].at, endOf(actions)];
  const { swing, settleMs } = freeSpring(stiffness, damping);
  const last = actions[actions.length - 1];
  let pos = actions[0].pos;
  let velocity = 0;
  for (let i = 0; i < actions.length; i++) {
    const from = actions[i];
    const to = actions[i + 1] ?? { at: last.at + lagMs, pos: last.pos };
    const speed = 1000 * (to.pos - from.pos) / (to.at - from.at);
    const steady = (elapsedMs: number): number => from.pos + speed * (elapsedMs - lagMs) / 1000;
    const [away, awayVelocity] = [pos - steady(0), velocity - speed];
    const beginsMs = from.at - lagMs;
    const curve = (timeMs: number): number =>
      steady(timeMs - beginsMs) + swing(away, awayVelocity, timeMs - beginsMs)[0];

    const [firstMs, lastMs] = [Math.max(startMs, beginsMs), Math.min(endMs, to.at - lagMs)];
    if (firstMs < lastMs) {
      traceCurve(curve, firstMs, Math.min(lastMs, firstMs + settleMs), addPoint, 512);
      addPoint(lastMs, curve(lastMs));
    }
    const [left, leftVelocity] = swing(away, awayVelocity, to.at - from.at);
    pos = steady(to.at - from.at) + left;
    velocity = speed + leftVelocity;
  }
  addPoint(endMs, pos);
}

interface FreeSpring {
  /** The displacement and velocity, some ms after a release with those given. */
  swing(away: number, velocity: number, elapsedMs: number): [number, number];
  settleMs: number;
}

function freeSpring(stiffness: number, damping: number): FreeSpring {
  const decay = damping / 2;
  const root = Math.sqrt(Math.abs(decay * decay - stiffness)) || 1e-6;
  const bounces = decay * decay <= stiffness;
  function swing(away: number, velocity: number, elapsedMs: number): [number, number] {
    const t = elapsedMs / 1000;
    const slow = Math.exp((bounces ? -decay : root - decay) * t);
    const fast = bounces ? 0 : Math.exp(-(root + decay) * t);
    const even = bounces ? slow * Math.cos(root * t) : (slow + fast) / 2;
    const odd = (bounces ? slow * Math.sin(root * t) : (slow - fast) / 2) / root;
    return [
      away * even + (velocity + decay * away) * odd,
      velocity * even - (stiffness * away + decay * velocity) * odd,
    ];
  }
  return { swing, settleMs: 1000 * SETTLED / (bounces ? decay : decay - root) };
}
