import assert from "node:assert/strict";
import type {
  Browser,
  BrowserContext,
  BrowserContextOptions,
  Locator,
  Page,
} from "playwright-core";
import { until } from "./app.ts";
import { FIXTURES } from "./scripts.ts";
import { startChromium } from "./start_chromium.ts";

export const VIDEO = `${FIXTURES}/two-minutes.webm`;
export { PLAIN_HOST } from "./start_chromium.ts";

/** In a test file, one Chromium serves every test. A benchmark starts one for each measurement. */
let shared: Promise<Browser> | undefined;
let isTestFile = false;
Deno.test.beforeAll(() => void (isTestFile = true));
Deno.test.afterAll(async () => await (await shared)?.close());

/** A browser with no page, cookie or storage. An error in its console fails the test. */
export async function launchBrowser() {
  const browser = await (isTestFile ? shared ??= startChromium() : startChromium());
  const contexts: BrowserContext[] = [];
  const errors: string[] = [];
  return {
    errors,
    /** A page that shares no cookies or storage with any other. */
    async newPage(options: BrowserContextOptions = {}): Promise<Page> {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 1000 },
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(20_000);
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(String(error.stack)));
      page.on("console", (message) => {
        // A refusal from a server shows as a failed load; tests that cause one check for it.
        const refusal = /status of (4\d\d|50\d)/.test(message.text());
        if (message.type() === "error" && !refusal) errors.push(message.text());
      });
      return page;
    },
    async [Symbol.asyncDispose]() {
      await Promise.all(contexts.map((context) => context.close()));
      if (!isTestFile) await browser.close();
      assert.deepEqual(errors, [], "The browser's console has errors");
    },
  };
}

/** Playwright keeps timers and pipes of its own, which Deno's leak checks would count. */
export function browserTest(
  name: string,
  fn: (t: Deno.TestContext) => Promise<void>,
  options = {},
) {
  Deno.test({ name, fn, sanitizeOps: false, sanitizeResources: false, ...options });
}

/** Opens a page and waits until its islands are alive and their effects have run. */
export async function visit(page: Page, url: string) {
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector("[data-props]"));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

export function button(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true });
}

/** Chromium silently drops a page's eleventh download within a second. */
const BURST = { downloads: 10, withinMs: 1000 };
const downloadTimes = new WeakMap<Page, number[]>();

/** Clicks something that starts a download, and gives the file. */
export async function downloadFrom(page: Page, click: () => Promise<void>) {
  const times = downloadTimes.get(page) ?? [];
  const burstStart = times.at(-BURST.downloads) ?? -Infinity;
  await until("a download is allowed", () => performance.now() - burstStart > BURST.withinMs);
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  downloadTimes.set(page, [...times, performance.now()]);
  const bytes = await Deno.readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: new TextDecoder().decode(bytes) };
}

export async function inputFile(file: File) {
  const { Buffer } = await import("node:buffer");
  return { name: file.name, mimeType: file.type, buffer: Buffer.from(await file.bytes()) };
}

/** Follows a link by client navigation, and waits until the page with `title` is alive. */
export async function follow(page: Page, link: Locator, title: string) {
  await link.click();
  await pageIs(page, title);
}

export async function pageIs(page: Page, title: string) {
  await page.waitForFunction((title) => document.title === `${title} · Scriptdeck`, title);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

export function link(page: Page, name: string) {
  return page.getByRole("link", { name, exact: true });
}
