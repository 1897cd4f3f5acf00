import type { Check } from "./check.ts";
import { crawl } from "./crawl.ts";
import { jitter } from "./jitter.ts";
import { offCentre } from "./off_centre.ts";
import { outlastsVideo } from "./outlasts_video.ts";
import { shallow } from "./shallow.ts";
import { tooClose } from "./too_close.ts";
import { tooFast } from "./too_fast.ts";

/** Every check, the gravest first. */
export const CHECKS: readonly Check[] = [
  tooFast,
  outlastsVideo,
  tooClose,
  jitter,
  crawl,
  shallow,
  offCentre,
];

/** The check that gave a finding. */
export function checkOf({ kind }: { kind: string }): Check {
  return CHECKS.find((check) => check.kind === kind)!;
}
