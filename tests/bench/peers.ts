// Scriptdeck's library beside funscript-utils, in one process and on the same text.
import { FunConverter, FunHalver } from "funscript-utils";
import {
  convertFunscriptToCsv,
  getFunscriptFromString,
  getHalfSpeedScript,
} from "../../lib/mod.ts";
import { lifelike } from "../support/scripts.ts";
import { mediansMs, ms, sustainedMs } from "./report.ts";

export default function* peers() {
  for (const [count, extra] of [[12_000], [120_000], [120_000, { type: "a" }]]) {
    const [first, ...rest] = lifelike(count);
    const text = JSON.stringify({ actions: [{ ...first, ...extra }, ...rest] });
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
      `Read, halve and write CSV, ${count.toLocaleString("en")} actions${
        extra ? ", one with another key" : ""
      }`,
      `${ms(ours)} against ${ms(theirs)}: ${(theirs / ours).toFixed(1)} times as fast, ${
        sustained.toFixed(1)
      } back to back; JSON.parse alone ${ms(floor)}`,
      ...extra ? [] : ["≥ 3 times", theirs >= 3 * ours],
    ];
  }
}
