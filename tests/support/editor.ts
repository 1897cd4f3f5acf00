import type { Page } from "playwright-core";
import { button, downloadFrom, inputFile } from "./browser.ts";
import { pairs, scriptFile } from "./scripts.ts";

export function graphOf(page: Page) {
  return page.getByRole("img", { name: "Actions around" });
}

/** Opens `script` as clip.funscript in the editor that `page` shows. */
export async function openScript(page: Page, script: object) {
  const file = await inputFile(scriptFile("clip.funscript", script));
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("heading", { name: "clip" }).waitFor();
}

/** Presses each key of a list such as `"ArrowRight*3 Digit9"`. */
export async function press(page: Page, keys: string) {
  for (const [key, times = 1] of keys.split(" ").map((text) => text.split("*"))) {
    for (let i = 0; i < Number(times); i++) await page.keyboard.press(key);
  }
}

export async function downloaded(page: Page) {
  return JSON.parse((await downloadFrom(page, () => button(page, "Download").click())).text);
}

/** The main axis as it stands, as `"0:10 400:90"`. */
export async function edited(page: Page): Promise<string> {
  return pairs((await downloaded(page)).actions);
}

export function nextFrame(page: Page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

export async function playheadMs(page: Page): Promise<number> {
  await nextFrame(page);
  const parts = (await page.getByRole("timer").textContent()).split(":").map(Number);
  return Math.round(1000 * parts.reduce((sum, part) => 60 * sum + part));
}

/**
 * Where a time and a position are on the screen. It holds for a script of one axis, at the first
 * zoom, while the playhead is in the middle at `middleMs`.
 */
export async function placesOf(page: Page, middleMs: number) {
  const { x, y, width, height } = await graphOf(page).boundingBox();
  return (timeMs: number, pos: number): [number, number] => [
    x + width * (0.5 + (timeMs - middleMs) / 10_000),
    y + 30 + (height - 60) * (1 - pos / 100),
  ];
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}
