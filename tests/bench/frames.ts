import { startApp } from "../support/app.ts";
import { button, launchBrowser, visit } from "../support/browser.ts";
import { percentile } from "../support/percentile.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";
import { ms, type Row, within } from "./report.ts";

/** Time in animation-frame callbacks, over ten seconds of playing from the middle of a script. */
export default async function* (): AsyncGenerator<Row> {
  await using app = await startApp();
  await using browser = await launchBrowser();

  async function play(count: number) {
    const { url } = await app.upload(scriptFile("a.funscript", { actions: zigzag(count, 240) }));
    const page = await browser.newPage();
    // An isolated page gets a timer of 5 µs instead of 100 µs.
    await page.route(/\?t=/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        headers: { ...response.headers(), "cross-origin-embedder-policy": "require-corp" },
      });
    });
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      globalThis.costs = [];
      globalThis.requestAnimationFrame = (run) =>
        request((now) => {
          const start = performance.now();
          run(now);
          costs.push(performance.now() - start);
        });
    });
    const costsOver = async (waitMs: number) => {
      await page.waitForTimeout(1000);
      await page.evaluate(() => costs.length = 0);
      await page.waitForTimeout(waitMs);
      return await page.evaluate(() => costs);
    };
    await visit(page, `${url}?t=${count * 0.12}`);
    await button(page, "Play").click();
    const playing = await costsOver(10_000);
    await button(page, "Pause").click();
    const paused = (await costsOver(2000)).length;
    await page.close();
    return { cost: percentile(playing, 95), frames: playing.length, paused };
  }

  const [usual, large] = [await play(23_000), await play(230_000)];
  yield within(
    "Script time a frame, 23,000 actions, 95th percentile",
    usual.cost,
    2,
    ` (${usual.frames} frames)`,
  );
  const ratio = large.cost / usual.cost;
  yield [
    "The same with 230,000 actions",
    `${ms(large.cost)}, ${ratio.toFixed(2)} times`,
    "≤ 1.5 times",
    ratio <= 1.5,
  ];
  yield ["Frames in two seconds of pause", `${usual.paused}`, "0", usual.paused === 0];
}
