// What a user waits for, from the first start to a device's first movement.
import { cpSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { SOURCES } from "../../fresh.config.ts";
import { tempFolder } from "../support/app.ts";
import { button, link } from "../support/browser.ts";
import { writeFiles } from "../support/folders.ts";
import { percentile } from "../support/percentile.ts";
import { connectHandy, openPlayer } from "../support/player.ts";
import { featureLength, zigzag } from "../support/scripts.ts";
import { ROOT, spawnServer, taskCommand } from "../support/server_process.ts";
import { ms, type Row } from "./report.ts";

const HANDY_DELAY_MS = 80;

const median = (times: number[]) => percentile(times, 50);
const spread = (times: number[]) =>
  `${ms(median(times))} (${ms(Math.min(...times))} to ${ms(Math.max(...times))})`;

/** In a new copy of the project. The packages come from Deno's cache, so no download is timed. */
async function firstStartMs(): Promise<number> {
  using clone = tempFolder();
  for (const name of [...SOURCES, "tasks", "deno.json"]) {
    cpSync(`${ROOT}/${name}`, `${clone.path}/${name}`, { recursive: true });
  }
  const started = performance.now();
  const server = await spawnServer({}, taskCommand("start", clone.path));
  await server.request("/");
  const elapsedMs = performance.now() - started;
  await server.kill("SIGTERM");
  return elapsedMs;
}

function taskMs(cwd: string, args: string[]): number {
  const started = performance.now();
  const command = new Deno.Command(Deno.execPath(), { args: ["task", "-q", ...args], cwd });
  const { success, stderr } = command.outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return performance.now() - started;
}

/** The tasks take turns, so that a busy moment slows them all. */
function* commandLine(): Generator<Row> {
  using folder = tempFolder();
  writeFiles(folder.path, {
    "deno.json": { tasks: { empty: "deno run empty.js" } },
    "empty.js": "",
    "short.funscript": { actions: zigzag(500) },
    "hour.funscript": { actions: zigzag(12_000, 300) },
  });
  const restim = ["restim", `${folder.path}/hour.funscript`, "--force"];
  const rounds = Array.from({ length: 12 }, () => [
    taskMs(folder.path, ["empty"]),
    taskMs(ROOT, ["cli", "info", `${folder.path}/short.funscript`]),
    taskMs(ROOT, ["cli", ...restim]),
  ]).slice(1);
  const [empty, info, whole] = [0, 1, 2].map((i) => rounds.map((round) => round[i]));
  const ratio = median(info) / median(empty);
  yield [
    "`deno task cli info`, against a task that runs an empty file",
    `${spread(info)}: ${ratio.toFixed(1)} times ${ms(median(empty))}`,
    "≤ 8 times",
    ratio <= 8,
  ];
  yield ["`deno task cli restim` on an hour of script", spread(whole)];
}

/** Clicks `target`, and gives the time of the click by this machine's clock. */
async function clickTime(target): Promise<number> {
  await target.evaluate((element) => {
    const note = () => globalThis.clickedAt = performance.timeOrigin + performance.now();
    element.addEventListener("pointerup", note, { once: true });
  });
  await target.click();
  return await target.page().evaluate(() => globalThis.clickedAt);
}

/** From a click on `target` to the frame after the one in which `selector` shows `text`. */
async function pageChangeMs(target, selector: string, text = ""): Promise<number> {
  const shown = target.page().evaluate(async ([selector, text]) => {
    const frame = () => new Promise(requestAnimationFrame);
    while (!document.querySelector(selector)?.textContent.includes(text)) await frame();
    await frame();
    return performance.timeOrigin + performance.now();
  }, [selector, text]);
  const clickedAt = await clickTime(target);
  return await shown - clickedAt;
}

async function* inBrowser(): AsyncGenerator<Row> {
  // A device that is waiting for its first stroke would not count as moving.
  const { actions, ...rest } = featureLength();
  const script = { ...rest, actions: actions.map(({ at, pos }) => ({ at: at - 55_000, pos })) };
  await using player = await openPlayer(script, { delayMs: HANDY_DELAY_MS, jitterMs: 40 });
  const { page, handy, entry } = player;
  await connectHandy(page, handy);

  const plays = [];
  for (let i = 0; i < 9; i++) {
    await sleep(1500);
    const moving = (async () => {
      while (!handy.device.playing) await sleep(1);
      return performance.timeOrigin + performance.now();
    })();
    const clickedAt = await clickTime(button(page, "Play"));
    plays.push(await moving - clickedAt);
    await sleep(500);
    await button(page, "Pause").click();
  }
  yield [`Play to the first movement of a Handy ${HANDY_DELAY_MS} ms away`, spread(plays)];

  const changes = { "the editor": [], "the catalog": [], "a script's page": [] };
  const card = `main a[href="/scripts/${entry.id}"]`;
  for (let i = 0; i < 9; i++) {
    const editor = page.locator('main a[href^="/editor"]').first();
    changes["the editor"].push(await pageChangeMs(editor, "[aria-label=Editor] h1", entry.title));
    changes["the catalog"].push(await pageChangeMs(link(page, "Catalog"), ".script-card"));
    changes["a script's page"].push(await pageChangeMs(page.locator(card).first(), "canvas"));
    await sleep(500);
  }
  for (const [name, times] of Object.entries(changes)) {
    yield [`From a click to ${name}`, `${spread(times)}; the first time ${ms(times[0])}`];
  }
}

export default async function* (): AsyncGenerator<Row> {
  const starts = [await firstStartMs(), await firstStartMs(), await firstStartMs()];
  yield ["The first `deno task start`, without its download", spread(starts)];
  yield* commandLine();
  yield* inBrowser();
}
