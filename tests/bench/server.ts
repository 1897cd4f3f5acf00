import { setTimeout as sleep } from "node:timers/promises";
import { LIMITS } from "../../lib/script/model/limits.ts";
import { formatCount } from "../../lib/script/model/wording.ts";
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

/** Twenty steps, each of which makes every action anew. */
const LONG_RECIPE = Array(5).fill(["invert", "offset:ms=10", "randomize", "limit"]).flat();

const RECIPES = [
  { what: "20 steps on 500,000 actions", actions: 500_000, steps: LONG_RECIPE, rounds: 4 },
  { what: "`double` twice on 80,000", actions: 80_000, steps: ["double", "double"], rounds: 20 },
];

/** The server's peak memory, when a recipe's page, heatmap and download are asked for in turn. */
async function* recipeMemory(engine: string) {
  await using store = await emptyStore(engine);
  await using running = await spawnServer({ ...store.env, RATE_LIMIT: "0" });
  // One server does all, so that what the first recipe leaves behind counts against the second.
  for (const { what, actions, steps, rounds } of RECIPES) {
    const { id } = await running.upload(fullFile("a.funscript", 0, actions));
    const query = new URLSearchParams(steps.map((step) => ["step", step]));
    const paths = Array(rounds).fill(["", "/heatmap.png", "/download"]).flat();
    let failed = 0;
    for (const path of paths) {
      if ((await running.request(`/scripts/${id}${path}?${query}`)).status !== 200) failed++;
    }
    const peak = peakMegabytes(running.pid);
    yield [
      `${engine}: peak memory after ${paths.length} requests for ${what}`,
      `${peak} MB; ${failed} failed`,
      "< 768 MB",
      peak < 768 && !failed,
    ];
  }
}

/** How much five recipe links whose visitors have left slow another script's download down. */
async function* abandonedLinks() {
  await using store = await emptyStore("sqlite");
  await using running = await spawnServer({ ...store.env, RATE_LIMIT: "0" });
  const query = new URLSearchParams(LONG_RECIPE.map((step) => ["step", step]));
  const costly = await running.upload(fullFile("costly.funscript", 0, 70_000));

  async function abandonFiveLinks() {
    const signal = AbortSignal.timeout(200);
    const open = () => running.request(`/scripts/${costly.id}/download?${query}`, { signal });
    const results = await Promise.allSettled(Array.from({ length: 5 }, open));
    if (results.some(({ status }) => status === "fulfilled")) {
      throw new Error("A link was answered before it could be abandoned.");
    }
  }

  // The small script runs in the quick worker, and the large one in the same worker as the links.
  for (const actions of [2000, 200_000]) {
    const { id } = await running.upload(fullFile("other.funscript", 0, actions));
    const downloadMs = async () => {
      const started = performance.now();
      const { status, text } = await running.request(`/scripts/${id}/download?format=csv`);
      if (status !== 200) throw new Error(text);
      return performance.now() - started;
    };
    const idle = [];
    const afterLinks = [];
    for (let run = 0; run < 9; run++) idle.push(await downloadMs());
    for (let run = 0; run < 9; run++) {
      await abandonFiveLinks();
      afterLinks.push(await downloadMs());
    }
    const idleMs = percentile(idle, 50);
    const afterMs = percentile(afterLinks, 50);
    yield [
      `A download of ${formatCount(actions)} actions after five abandoned recipe links`,
      `${ms(afterMs)}, ${(afterMs / idleMs).toFixed(1)} times the ${ms(idleMs)} without them`,
    ];
  }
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

  yield* abandonedLinks();

  const uploads = {
    "one file of 16 MB": [fullFile("a.funscript", LIMITS.fileBytes)],
    "64 MB in four axis files": ["a", "a.roll", "a.pitch", "a.twist"]
      .map((stem) => fullFile(`${stem}.funscript`, LIMITS.fileBytes - 1000, LIMITS.actions / 4)),
  };
  for (const engine of HAS_POSTGRES ? ["sqlite", "postgres"] : ["sqlite"]) {
    yield* recipeMemory(engine);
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
