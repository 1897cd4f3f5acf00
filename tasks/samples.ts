import { seededRandom } from "../lib/funscript/seeded_random.ts";
import { formatTimestamp } from "../lib/funscript/timestamp.ts";
import type { Action, Funscript } from "../lib/mod.ts";

function sample(
  title: string,
  tags: string[],
  minutes: number,
  pace: number,
  seed: number,
): Funscript {
  const random = seededRandom(seed);
  const actions: Action[] = [];
  const chapters = [];
  let at = 0;
  for (let part = 1; part <= 6; part++) {
    const startTime = formatTimestamp(at);
    const depth = 20 + 30 * random();
    while (at < part * minutes * 10_000 - 3000) {
      const reach = depth * (0.8 + 0.2 * Math.sin(at / 4000));
      actions.push({ at, pos: Math.round(50 + (actions.length % 2 ? reach : -reach)) });
      at += Math.round(pace * (1.6 - part / 6) * (1 + 0.3 * Math.sin(at / 9000)));
    }
    chapters.push({ name: `Part ${part}`, startTime, endTime: formatTimestamp(at) });
    at += 3000;
    actions.push({ at: at - 400, pos: actions.at(-1)!.pos });
  }
  return { actions, metadata: { title, tags, chapters } };
}

/** The scripts of the demo catalog. */
export function samples(): Funscript[] {
  return [
    sample("Slow tide", ["gentle"], 6, 700, 1),
    sample("Intervals", ["fast"], 12, 220, 2),
    sample("Rising waves", ["build-up", "varied"], 2, 300, 3),
  ];
}
