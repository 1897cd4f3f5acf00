// Scriptdeck's library beside funscript-utils, in one process and on the same text.
import { FunConverter, FunHalver } from "funscript-utils";
import {
  convertFunscriptToCsv,
  getFunscriptFromString,
  getHalfSpeedScript,
} from "../../lib/mod.ts";
import { lifelike } from "../support/scripts.ts";
import { medianMs, ms } from "./report.ts";

export default function* peers() {
  for (const count of [12_000, 120_000]) {
    const text = JSON.stringify({ actions: lifelike(count) });
    const runs = count > 12_000 ? 15 : 101;
    const ours = medianMs(
      () => convertFunscriptToCsv(getHalfSpeedScript(getFunscriptFromString(text))),
      runs,
    );
    // Its CSV writer takes text.
    const theirs = medianMs(
      () =>
        FunConverter.convertFunscriptToCsv(
          JSON.stringify(
            FunHalver.getHalfSpeedScript(FunConverter.getFunscriptFromString(text), {}),
          ),
        ),
      runs,
    );
    const floor = medianMs(() => JSON.parse(text), runs);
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
