import { endOf } from "../model/stats.ts";
import { formatTimestamp } from "../model/timestamp.ts";
import type { Funscript } from "../model/types.ts";
import { generatePattern } from "./generate_pattern.ts";

/** A pattern with a chapter for each of its tweens. */
function sample(title: string, tags: string[], parts: string[]): Funscript {
  const tweens = parts.map((options) => `tween:${options}`);
  const endAfter = (count: number): string =>
    formatTimestamp(count && endOf(generatePattern(tweens.slice(0, count)).actions));
  const chapters = parts.map((_, i) => ({
    name: `Part ${i + 1}`,
    startTime: endAfter(i),
    endTime: endAfter(i + 1),
  }));
  return { ...generatePattern(tweens), metadata: { title, tags, chapters } };
}

/** A few neutral scripts, for a new catalog and for the demo. */
export function samples(): Funscript[] {
  return [
    sample("Slow tide", ["gentle"], [
      "bpm=40,repeat=59,easing=sine,startDepth=30",
      "bpm=60,repeat=99,easing=sine,endSpeed=1.8",
      "bpm=100,repeat=119,easing=sine,endSpeed=0.4,endDepth=20",
    ]),
    sample("Orbit", ["multi-axis"], [
      "bpm=80,repeat=99,easing=sine,axes=stroke roll pitch,stagger=375,startDepth=40",
      "bpm=110,repeat=159,easing=sine,axes=stroke twist,stagger=270,endSpeed=2",
    ]),
    sample("Rising waves", ["build-up", "varied"], [
      "bpm=70,repeat=59,startDepth=40,endSpeed=2",
      "bpm=120,repeat=99,from=0,to=70,endSpeed=2,delay=3000",
      "bpm=160,repeat=139,from=0,to=100,startDepth=60,endSpeed=2,delay=3000",
    ]),
    sample("Intervals", ["fast"], [
      "bpm=60,repeat=119,startDepth=35,endSpeed=2.5",
      "bpm=240,repeat=299,from=0,to=55,startDepth=70,delay=6000",
      "bpm=110,repeat=239,from=0,to=100,endSpeed=2.4,endDepth=85",
      "bpm=200,repeat=199,from=45,to=100,endSpeed=0.5,delay=8000",
      "bpm=150,repeat=399,from=5,to=95,startDepth=55,endSpeed=2.3",
      "bpm=260,repeat=159,endSpeed=0.2,endDepth=25",
    ]),
  ];
}
