import { restimFiles, restimSet } from "../../lib/script/convert/restim_files.ts";
import { restimSettings } from "../support/restim.ts";
import { lifelike } from "../support/scripts.ts";
import { medianMs, ms, peakMegabytes, within } from "./report.ts";

export default function* restim() {
  const conversionOf = (count: number) => ({
    files: [{
      name: "a.funscript",
      bytes: new TextEncoder().encode(JSON.stringify({ actions: lifelike(count) })),
    }],
    steps: [],
    settings: restimSettings(),
  });
  const [hour, four] = [12_000, 48_000].map(conversionOf);
  const serialise = (conversion) => () => [...restimSet(conversion, [])];
  const started = performance.now();
  const bytes = serialise(hour)().reduce((size, file) => size + file.bytes.length, 0);
  const coldMs = performance.now() - started;
  const [hourMs, fourMs] = [medianMs(serialise(hour)), medianMs(serialise(four))];
  const zipMs = medianMs(() => restimFiles(hour), 5);
  restimFiles(four);
  yield within(
    `One hour, 12,000 actions: all default files, ${(bytes / 2 ** 20).toFixed(0)} MB`,
    hourMs,
    400,
  );
  yield ["The same, the first time in a process", ms(coldMs)];
  yield ["The same, packed as a zip", ms(zipMs)];
  yield [
    "Four hours",
    `${(fourMs / hourMs).toFixed(1)} times as long`,
    "≤ 5 times",
    fourMs <= 5 * hourMs,
  ];
  yield ["Peak memory of the process", `${peakMegabytes()} MB`, "< 768 MB", peakMegabytes() < 768];
}
