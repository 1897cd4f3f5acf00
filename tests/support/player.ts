import type { Page } from "playwright-core";
import { startApp, until } from "./app.ts";
import { button, launchBrowser, VIDEO, visit } from "./browser.ts";
import { HandySimulator, type SimulatorOptions } from "./handy_simulator.ts";
import { scriptFile, zigzag } from "./scripts.ts";

export function devicePanel(page: Page) {
  return page.getByRole("dialog", { name: "Devices" });
}

export async function openDevices(page: Page) {
  if (!await devicePanel(page).count()) {
    await page.getByRole("button", { name: /^Devices/ }).click();
  }
  await devicePanel(page).waitFor();
}

export function closeDevices(page: Page) {
  return devicePanel(page).getByRole("button", { name: "Close" }).click();
}

/** Connects the Handy, and closes the panel again. */
export async function connectHandy(page: Page, handy: HandySimulator) {
  await openDevices(page);
  await page.getByLabel("Connection key").fill(handy.options.connectionKey);
  await button(page, "Connect").click();
  await devicePanel(page).getByText(/^(Connected|Playing)$/).waitFor();
  await closeDevices(page);
}

/** Connects "Intiface" at `url`, or "T-Code", and closes the panel again. */
export async function connectOther(page: Page, kind: string, url?: string) {
  await openDevices(page);
  if (await page.getByText("Add another device").count()) {
    await page.getByText("Add another device").click();
  }
  await button(page, kind).click();
  if (kind === "Intiface") await page.getByLabel("Address of Intiface").fill(url);
  await button(page, "Connect").click();
  await page.getByRole("group", { name: kind }).getByText(/^(Connected|Playing)$/).waitFor();
  await closeDevices(page);
}

/** The video's time at one instant, and that instant by this machine's clock. */
export function readVideo(page: Page) {
  return page.evaluate(() => {
    const { currentTime, playbackRate: rate, paused } = document.querySelector("video")!;
    return {
      timeMs: 1000 * currentTime,
      at: performance.timeOrigin + performance.now(),
      rate,
      paused,
    };
  });
}

/** Device time minus video time, in ms of real time; NaN while either stands still. */
export async function syncError(page: Page, handy: HandySimulator): Promise<number> {
  const video = await readVideo(page);
  const sinceMs = performance.timeOrigin + performance.now() - video.at;
  // API v2 plays a script that was re-timed for the rate.
  return video.paused ? NaN : (handy.device.timeMs ?? NaN) - (video.timeMs / video.rate + sinceMs);
}

/** Waits until the device follows the video. How quickly and how closely is the benchmark's job. */
export function untilInSync(page: Page, handy: HandySimulator, offsetMs = 0) {
  return until(
    "the device follows",
    async () => Math.abs(await syncError(page, handy) - offsetMs) < 50,
  );
}

/** A script's page with the video chosen, and everything behind it. */
export async function openPlayer(
  script: object = { actions: zigzag(241) },
  options: SimulatorOptions = {},
) {
  const handy = new HandySimulator({ delayMs: 5, jitterMs: 3, ...options });
  const app = await startApp(handy.env);
  const browser = await launchBrowser();
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  const entry = await app.upload(scriptFile("sample.funscript", script));
  await visit(page, entry.url);
  await page.getByLabel("Choose a video").setInputFiles(VIDEO);
  await page.getByText("/ 2:00").waitFor();
  await page.waitForFunction(() => document.querySelector("video")!.readyState === 4);
  return {
    handy,
    app,
    page,
    entry,
    async [Symbol.asyncDispose]() {
      try {
        await browser[Symbol.asyncDispose]();
      } finally {
        await Promise.all([app, handy].map((part) => part[Symbol.asyncDispose]()));
      }
    },
  };
}
