import type { Timers } from "../../playback/timers/timers.ts";
import { workerTimers } from "../../playback/timers/worker_timers.ts";
import { TIMER_WORKER } from "../worker_addresses.ts";

/** The timers of all pages and devices. They share one worker, and keep time in a hidden tab. */
export const timers: Timers = workerTimers(TIMER_WORKER);
