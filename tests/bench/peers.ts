// Scriptdeck's library beside funscript-utils, in one process and on the same text.
import { FunConverter, FunHalver } from "funscript-utils";
import {
  convertFunscriptToCsv,
  getFunscriptFromString,
  getHalfSpeedScript,
} from "../../lib/mod.ts";
import { lifelike } from "../support/scripts.ts";
import { mediansMs, ms } from "./report.ts";

export default function* peers() {
  for (const count of [12_000, 120_000]) {
    const text = JSON.stringify({ actions: lifelike(count) });

    const [ours, theirs, floor] = mediansMs([
      () => convertFunscriptToCsv(getHalfSpeedScript(getFunscriptFromString(text))),
      // Its CSV writer takes text.
      () =>
        FunConverter.convertFunscriptToCsv(
          JSON.stringify(
            FunHalver.getHalfSpeedScript(FunConverter.getFunscriptFromString(text), {}),
          ),
        ),
      () => JSON.parse(text),
    ], 51);
    yield [
      `Read, halve and write CSV, ${count.toLocaleString("en")} actions`,
      `${ms(ours)} against ${ms(theirs)}: ${
        (theirs / ours).toFixed(1)
      } times as fast; JSON.parse alone ${ms(floor)}`,
      "≥ 3 times",
      theirs >= 3 * ours,
    ];
  }
}
