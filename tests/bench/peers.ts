// Scriptdeck's library beside funscript-utils, in one process and on the same text.
import { FunConverter, FunHalver } from "funscript-utils";
import {
  convertFunscriptToCsv,
  getFunscriptFromString,
  getHalfSpeedScript,
} from "../../lib/mod.ts";
import { featureLength, lifelike } from "../support/scripts.ts";
import { mediansMs, ms, sustainedMs } from "./report.ts";

const textOf = (count: number, extra = {}): string => {
  const [first, ...rest] = lifelike(count);
  return JSON.stringify({ actions: [{ ...first, ...extra }, ...rest] });
};

export default function* peers() {
  const scripts: [name: string, text: string, timesAsFast?: number][] = [
    ["91 minutes from an editor", JSON.stringify(featureLength()), 3.5],
    ["12,000 actions", textOf(12_000), 3],
    ["120,000 actions", textOf(120_000), 3],
    ["120,000 actions, one with another key", textOf(120_000, { type: "a" })],
  ];
  for (const [name, text, target] of scripts) {
    const works = [
      () => convertFunscriptToCsv(getHalfSpeedScript(getFunscriptFromString(text))),
      // Its CSV writer takes text.
      () =>
        FunConverter.convertFunscriptToCsv(
          JSON.stringify(
            FunHalver.getHalfSpeedScript(FunConverter.getFunscriptFromString(text), {}),
          ),
        ),
      () => JSON.parse(text),
    ];
    const [ours, theirs, floor] = mediansMs(works, 51);
    const sustained = sustainedMs(works[1]) / sustainedMs(works[0]);
    yield [
      `Read, halve and write CSV, ${name}`,
      `${ms(ours)} against ${ms(theirs)}: ${(theirs / ours).toFixed(1)} times as fast, ${
        sustained.toFixed(1)
      } back to back; JSON.parse alone ${ms(floor)}`,
      ...target ? [`≥ ${target} times`, theirs >= target * ours] : [],
    ];
  }
}
