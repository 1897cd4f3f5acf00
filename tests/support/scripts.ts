import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { formatTimestamp } from "../../lib/script/model/timestamp.ts";
import * as fc from "fast-check";
import type { Action } from "../../lib/mod.ts";

/** `"0:10 400:90"` as actions. */
export function actions(text: string): Action[] {
  return text.split(" ").filter(Boolean).map((pair) => {
    const [at, pos] = pair.split(":").map(Number);
    return { at, pos };
  });
}

/** Actions as `"0:10 400:90"`. */
export function pairs(list: readonly Action[]): string {
  return list.map(({ at, pos }) => `${at}:${pos}`).join(" ");
}

/** Full strokes, `stepMs` each, from the bottom. */
export function zigzag(count: number, stepMs = 500): Action[] {
  return Array.from({ length: count }, (_, i) => ({ at: i * stepMs, pos: i % 2 * 100 }));
}

export function scriptFile(name: string, script: object): File {
  return new File([JSON.stringify(script)], name);
}

export function isClean(list: readonly Action[]): boolean {
  return list.every(({ at, pos }, i) =>
    Number.isInteger(at) && Number.isInteger(pos) && pos >= 0 && pos <= 100 &&
    at > (list[i - 1]?.at ?? -1) && at <= 86_400_000
  );
}

export function peakSpeed(list: readonly Action[]): number {
  return list.slice(1).reduce(
    (peak, b, i) => Math.max(peak, 1000 * Math.abs(b.pos - list[i].pos) / (b.at - list[i].at)),
    0,
  );
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** Clean actions with holds, pauses and very quick moves among them. */
export function anyActions(minLength = 0): fc.Arbitrary<Action[]> {
  const gap = fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: 80, max: 700 }) },
    { weight: 1, arbitrary: fc.integer({ min: 1, max: 5 }) },
    { weight: 1, arbitrary: fc.integer({ min: 1000, max: 20_000 }) },
  );
  const pos = fc.oneof(fc.constantFrom(0, 50, 100), fc.integer({ min: 0, max: 100 }));
  return fc.array(fc.tuple(gap, pos), { minLength, maxLength: 60, size: "max" }).map((moves) => {
    let at = -1;
    return moves.map(([gapMs, pos]) => ({ at: at += gapMs, pos }));
  });
}

/** A fixed seed: a failure is the same on every machine. */
export const RUNS = { seed: 20, numRuns: 500 };

export const FIXTURES = `${import.meta.dirname}/../fixtures`;

/** Public scripts, which are not part of the project. Tests that need them skip without it. */
export const REAL = Deno.env.get("SAMPLES_DIR") && `${Deno.env.get("SAMPLES_DIR")}/real`;

export function fixtureJson(path: string) {
  return JSON.parse(Deno.readTextFileSync(`${FIXTURES}/${path}`));
}

/** Strokes of mixed length and depth, 300 ms on average, with a pause now and then. */
export function lifelike(count: number, seed = 1): Action[] {
  const random = seededRandom(seed);
  let at = 0;
  return Array.from({ length: count }, (_, i) => {
    at += i % 200 === 199 ? 6000 : Math.round(120 + 303 * random());
    return { at, pos: Math.round(i % 2 ? 100 - 40 * random() : 40 * random()) };
  });
}

/**
 * A script of about 91 minutes as OpenFunscripter saves it: 22,700 actions, nearly all of them full
 * strokes at a steady beat, with 23 chapters and 11 bookmarks.
 */
export function featureLength() {
  const random = seededRandom(1);
  const beatsMs = [64, 97, 117, 117, 139, 139, 234, 245, 288, 470];
  let [at, beatMs] = [55_000, 0];
  const actions = Array.from({ length: 22_700 }, (_, i) => {
    if (i % 12 === 0) beatMs = beatsMs[Math.floor(beatsMs.length * random())];
    at += i % 200 === 199 ? 9300 : beatMs + Math.round(random());
    return { at, pos: random() < 0.014 ? 30 : i % 2 * 100 };
  });
  const timeAt = (share: number) => formatTimestamp(share * at);
  const chapters = Array.from({ length: 23 }, (_, i) => ({
    endTime: timeAt((i + 1) / 23),
    name: `Chapter ${i + 1}`,
    startTime: timeAt(i / 23),
  }));
  const bookmarks = Array.from(
    { length: 11 },
    (_, i) => ({ name: `Bookmark ${i + 1}`, time: timeAt(i / 11) }),
  );
  const blanks = { description: "", license: "", notes: "", performers: [], tags: [] };
  const metadata = {
    bookmarks,
    chapters,
    duration: Math.ceil(at / 1000),
    title: "Long",
    ...blanks,
  };
  return { actions, inverted: false, metadata, range: 100, version: "1.0" };
}
