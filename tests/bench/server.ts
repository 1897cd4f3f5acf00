import { setTimeout as sleep } from "node:timers/promises";
import { LIMITS } from "../../lib/funscript/limits.ts";
import { emptyStore, HAS_POSTGRES } from "../support/databases.ts";
import { percentile } from "../support/percentile.ts";
import { zigzag } from "../support/scripts.ts";
import { ROOT, spawnServer } from "../support/server_process.ts";
import { ms, peakMegabytes, within } from "./report.ts";

/** From starting the process to the catalog's answer: the median of five, after a first start. */
async function startMs(env, program: string, args: string[]): Promise<number> {
  const command = (env) =>
    new Deno.Command(program, { args, env, cwd: ROOT, stdout: "piped", stderr: "piped" });
  const times = [];
  for (let run = 0; run < 6; run++) {
    const started = performance.now();
    const server = await spawnServer(env, command);
    await server.request("/");
    times.push(performance.now() - started);
    await server.kill("SIGTERM");
  }
  return percentile(times.slice(1), 50);
}

/** A file of `bytes`, with as many actions as a script may have, or its share of them. */
function fullFile(name: string, bytes: number, actions: number = LIMITS.actions): File {
  return new File([JSON.stringify({ actions: zigzag(actions, 150) }).padEnd(bytes)], name);
}

export default async function* server() {
  await using store = await emptyStore("sqlite");
  yield within(
    "A second `deno task start`, until the catalog answers",
    await startMs(store.env, Deno.execPath(), ["task", "start"]),
    1000,
  );
  const deployDeno = Deno.env.get("TEST_DEPLOY_DENO");
  if (deployDeno && HAS_POSTGRES) {
    await using postgres = await emptyStore("postgres");
    const env = { ...postgres.env, DENO_DEPLOY: "true", HOST: "127.0.0.1" };
    yield within(
      "The built entry on Deno 2.5 and PostgreSQL, likewise",
      await startMs(env, deployDeno, ["run", "-A", "--no-config", "_build/main.js"]),
      1000,
    );
  }

  const uploads = {
    "one file of 16 MB": [fullFile("a.funscript", LIMITS.fileBytes)],
    "64 MB in four axis files": ["a", "a.roll", "a.pitch", "a.twist"]
      .map((stem) => fullFile(`${stem}.funscript`, LIMITS.fileBytes - 1000, LIMITS.actions / 4)),
  };
  for (const engine of HAS_POSTGRES ? ["sqlite", "postgres"] : ["sqlite"]) {
    for (const [what, files] of Object.entries(uploads)) {
      await using own = await emptyStore(engine);
      await using running = await spawnServer(own.env);
      let [done, slowestMs] = [false, 0];
      const all = Promise.all(Array.from({ length: 8 }, () => running.upload(files))).finally(() =>
        done = true
      );

      while (!done) {
        const started = performance.now();
        if ((await running.request("/")).status !== 200) slowestMs = Infinity;
        slowestMs = Math.max(slowestMs, performance.now() - started);
        await sleep(50);
      }
      await all;
      const peak = peakMegabytes(running.pid);
      yield [
        `${engine}: peak memory under 8 uploads at once, each ${what}`,
        `${peak} MB; the catalog answered within ${ms(slowestMs)}`,
        "< 768 MB",
        peak < 768 && slowestMs < Infinity,
      ];
    }
  }
}
