import { ActionWriter } from "../model/action_writer.ts";
import { measure } from "../model/add_funscript_metadata.ts";
import { MAIN_AXIS } from "../model/axes.ts";
import { InputError } from "../model/input_error.ts";
import { checkLength } from "../model/limits.ts";
import { endOf } from "../model/stats.ts";
import type { Action, MeasuredFunscript } from "../model/types.ts";
import { checkDrafts } from "../options/drafts.ts";
import type { Values } from "../options/options.ts";
import { easingOf } from "./easing.ts";
import { traceTween, type Tween, tweenAt, tweenLength } from "./tween.ts";
import { axesIn, TWEEN } from "./tween_options.ts";

/** The speed, in units a second, of the move from where one tween ends to where the next starts. */
const GLIDE_SPEED = 200;

/** Makes a script from tweens written `tween:option=value,…`, one after the other. */
export function generatePattern(texts: readonly string[]): MeasuredFunscript {
  const writer = new ActionWriter();
  const axes = new Map<string, Action[]>();
  let startMs = 0;
  let endMs = 0;
  for (const { values } of checkDrafts([TWEEN], texts)) {
    const tween = tweenOf(values);
    const lanes = axesIn(values.axes).map((name) => {
      if (!axes.has(name!)) axes.set(name!, []);
      return axes.get(name!)!;
    });
    if (!values.together) startMs = endMs;
    for (const actions of lanes.filter((lane) => lane.length)) {
      const glideMs = 1000 * Math.abs(Math.round(tweenAt(tween, 0)) - actions.at(-1)!.pos) /
        GLIDE_SPEED;
      startMs = Math.max(startMs, endOf(actions) + glideMs);
    }
    lanes.forEach((actions, i) => {
      const laneStartMs = startMs + i * values.stagger;
      checkLength(laneStartMs + tweenLength(tween));
      const addPoint = writer.appendTo(actions);
      traceTween(tween, (timeMs, position) => addPoint(laneStartMs + timeMs, position));
      endMs = Math.max(endMs, endOf(actions));
    });
  }
  if (!axes.size) throw new InputError("no_actions", "Add a tween to make a pattern.");

  // Every player needs a main axis, so a pattern without strokes rests in the middle.
  const actions = axes.get(MAIN_AXIS) ?? [{ at: 0, pos: 50 }];
  if (endOf(actions) < endMs) writer.appendTo(actions)(endMs, actions.at(-1)!.pos);
  axes.delete(MAIN_AXIS);
  const channels = Object.fromEntries([...axes].map(([name, actions]) => [name, { actions }]));
  return measure({ actions, ...axes.size && { channels } });
}

function tweenOf(values: Values<typeof TWEEN.options>): Tween {
  const { from, to, repeat, yoyo, reverse, endSpeed } = values;
  return {
    ...{ from, to, repeat, yoyo, reverse, endSpeed },
    durationMs: values.bpm ? 60_000 / values.bpm : values.duration,
    easing: easingOf(values),
    delayMs: values.delay,
    startDepth: values.startDepth / 100,
    endDepth: values.endDepth / 100,
  };
}
