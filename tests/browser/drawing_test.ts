import assert from "node:assert/strict";
import * as esbuild from "esbuild";
import { computeHeatmap } from "../../lib/script/drawing/heatmap.ts";
import { heatmapPng } from "../../lib/script/drawing/heatmap_png.ts";
import { heatmapSvg } from "../../lib/script/drawing/heatmap_svg.ts";
import { samples } from "../../lib/script/patterns/samples.ts";
import { browserTest, launchBrowser } from "../support/browser.ts";
import { decodePng } from "../support/png.ts";
import { actions } from "../support/scripts.ts";
import { ROOT } from "../support/server_process.ts";

/** A blank page with the library as `lib`, and `pixels(draw)` for what a drawing comes to. */
async function libraryPage(browser) {
  const options = { bundle: true, write: false, globalName: "lib", tsconfigRaw: {} };
  const { outputFiles } = await esbuild.build({ entryPoints: [`${ROOT}/lib/mod.ts`], ...options });
  await esbuild.stop();
  const page = await browser.newPage();
  await page.addScriptTag({
    content: `${outputFiles[0].text}
      async function pixels(draw, width = 100, height = 100) {
        const canvas = new OffscreenCanvas(width, height);
        await draw(canvas);
        return [...canvas.getContext("2d").getImageData(0, 0, width, height).data];
      }`,
  });
  return page;
}

browserTest("canvas, SVG and PNG heatmaps agree in every pixel", async () => {
  await using browser = await launchBrowser();
  const page = await libraryPage(browser);
  const script = samples()[1];
  for (const options of [{}, { showStrokeLength: false, background: "#102030" }]) {
    const heatmap = computeHeatmap(script.actions, 200, 30, options);
    const [canvas, svg] = await page.evaluate(([script, options, svg]) =>
      Promise.all([
        pixels((canvas) => lib.renderHeatmap(canvas, script, options), 200, 30),
        pixels(
          async (canvas) => {
            const image = Object.assign(new Image(), {
              src: `data:image/svg+xml;base64,${btoa(svg)}`,
            });
            await image.decode();
            canvas.getContext("2d").drawImage(image, 0, 0);
          },
          200,
          30,
        ),
      ]), [script, options, heatmapSvg(heatmap)]);
    const png = [...decodePng(heatmapPng(heatmap)).pixels];
    assert.ok(new Set(png).size > 50);
    assert.deepEqual(canvas, png);
    assert.deepEqual(svg, png);
  }
});

browserTest("every option of renderActions has its effect", async () => {
  await using browser = await launchBrowser();
  const page = await libraryPage(browser);
  // Level at 80 for five seconds, then level at 20. The canvas starts out grey.
  const script = { actions: actions("0:80 5000:80 5010:20 10000:20") };
  const colorAt = async (x, y, options) => {
    const all = await page.evaluate(([script, options]) =>
      pixels((canvas) => {
        Object.assign(canvas.getContext("2d"), { fillStyle: "#555" }).fillRect(0, 0, 100, 100);
        lib.renderActions(canvas, script, options);
      }), [script, options]);
    return all.slice(4 * (100 * y + x), 4 * (100 * y + x) + 3).join();
  };
  const [white, black, red] = ["255,255,255", "0,0,0", "255,0,0"];
  for (
    const [x, y, options, without, withIt] of [
      [10, 50, { clear: false }, black, "85,85,85"],
      [10, 50, { background: "red" }, black, red],
      [10, 20, { lineColor: "red" }, white, red],
      [10, 20, { timeOnlyColor: "red" }, white, red],
      [10, 24, { lineWeight: 12 }, black, white],
      [10, 80, { position: 5000 }, black, white],
      [90, 20, { duration: 5000 }, black, white],
      [10, 20, { onlyTimes: true }, white, black],
      [50, 5, { onlyTimes: true, onlyTimeColor: "red" }, black, red],
      [60, 30, { offset: { x: 20, y: 10 } }, black, white],
    ]
  ) {
    assert.deepEqual(
      [await colorAt(x, y, {}), await colorAt(x, y, options)],
      [without, withIt],
      JSON.stringify(options),
    );
  }
});
