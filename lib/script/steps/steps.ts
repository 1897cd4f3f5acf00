import { double } from "./double.ts";
import { ease } from "./ease.ts";
import { extend } from "./extend.ts";
import { fill } from "./fill.ts";
import { halve } from "./halve.ts";
import { invert } from "./invert.ts";
import { limit } from "./limit.ts";
import { metadata } from "./metadata.ts";
import { offset } from "./offset.ts";
import { randomize } from "./randomize.ts";
import { rate } from "./rate.ts";
import { remap } from "./remap.ts";
import { simplify } from "./simplify.ts";
import { spring } from "./spring.ts";
import type { Step } from "./step.ts";
import { trim } from "./trim.ts";
import { vibrate } from "./vibrate.ts";

/** Every step, in the order that menus and help show them. */
export const STEPS: readonly Step[] = [
  halve,
  double,
  limit,
  offset,
  rate,
  trim,
  invert,
  remap,
  extend,
  ease,
  spring,
  fill,
  randomize,
  simplify,
  vibrate,
  metadata,
];
