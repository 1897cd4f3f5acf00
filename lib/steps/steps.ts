import { halve } from "./halve.ts";
import type { Step } from "./step.ts";

/** Every step, in the order that menus and help show them. */
export const STEPS: readonly Step[] = [halve];
