#!/usr/bin/env node
// The package's command. It runs under Node, and hands over to the Deno that the package depends on.
import { execFileSync, spawn } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

// Under `npm run` this names another folder, and the command line would take it for the user's.
const { INIT_CWD: _initialFolder, ...env } = process.env;

const helper = fileURLToPath(new URL("./command_line.js", import.meta.url));

// The wrapper passes on no signals, so it is only asked what to run.
const asked = [
  findWrapper(),
  "run",
  "--no-config",
  "--allow-env",
  "--allow-read",
  helper,
  ...process.argv.slice(2),
];
const [deno, ...args]: string[] = JSON.parse(
  execFileSync(process.execPath, asked, {
    env,
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  }),
);
const child = spawn(deno, args, { env, stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));

function findWrapper(): string {
  try {
    return createRequire(import.meta.url).resolve("deno/bin.cjs");
  } catch {
    console.error("Scriptdeck needs the package deno. Install it again with --include=optional.");
    process.exit(1);
  }
}
