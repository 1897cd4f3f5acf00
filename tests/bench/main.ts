// `deno task bench [NAME…]`: runs the named benchmarks, or all, and prints each as a table.
import { cpus } from "node:os";

const NAMES = [
  "peers",
  "scaling",
  "pairing",
  "restim",
  "waits",
  "pages",
  "frames",
  "editor",
  "server",
  "catalog",
  "library",
  "sync",
  "devices",
  "players",
  "headsets",
];

const unknown = Deno.args.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${NAMES.join(", ")}.`);
  Deno.exit(2);
}
console.log(`Deno ${Deno.version.deno} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of Deno.args.length ? Deno.args : NAMES) {
  console.log(`\n## ${name}\n\n| Work | Measured | Target | |\n|---|---|---|---|`);
  // A process for each, so that none inherits another's memory or compiled code.
  const args = [
    "run",
    "-A",
    "--no-check",
    "--v8-flags=--expose-gc",

    `${import.meta.dirname}/print_rows.ts`,
    name,
  ];
  if (!(await new Deno.Command(Deno.execPath(), { args }).spawn().status).success) {
    Deno.exitCode = 1;
  }
}
