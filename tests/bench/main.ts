// `deno task bench [NAME…]`: runs the named benchmarks, or all, and prints each as a table.
import { cpus } from "node:os";
import type { Row } from "./report.ts";

const NAMES = ["sync", "devices", "frames", "restim", "catalog"];

const unknown = Deno.args.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${NAMES.join(", ")}.`);
  Deno.exit(2);
}
console.log(`Deno ${Deno.version.deno} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of Deno.args.length ? Deno.args : NAMES) {
  const { default: run } = await import(`./${name}.ts`);
  console.log(`\n## ${name}\n\n| Work | Measured | Target | |\n|---|---|---|---|`);
  for await (const [work, measured, target = "", met] of run() as AsyncIterable<Row>) {
    console.log(
      `| ${work} | ${measured} | ${target} | ${met === undefined ? "" : met ? "met" : "MISSED"} |`,
    );
  }
}
Deno.exit();
