import assert from "node:assert/strict";
import { startApp, until } from "../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../support/browser.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

/** A script on its own clock at 0:30, with its frames counted in `frames_`. */
async function openGraph(app, browser, options) {
  const page = await browser.newPage(options);
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    Object.assign(globalThis, {
      frames_: 0,
      requestAnimationFrame: (run) => (frames_++, request(run)),
    });
  });
  const { url } = await app.upload(scriptFile("a.funscript", { actions: zigzag(241) }));
  await visit(page, `${url}?t=30`);
  await page.getByAltText("Heatmap").waitFor({ state: "detached" });
  const box = await page.getByRole("img", { name: "Actions around" }).boundingBox();
  const at = (share) => ({ x: box.x + share * box.width, y: box.y + 50 });
  const shows = (time) => page.getByText(`${time} / 2:00`).waitFor();
  return { page, at, shows };
}

browserTest("the graph follows a mouse, a finger and a pinch", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const { page, at, shows } = await openGraph(app, browser, {
    reducedMotion: "reduce",
    hasTouch: true,
  });
  const drag = async (from, to) => {
    await page.mouse.move(at(from).x, at(from).y);
    await page.mouse.down();
    await page.mouse.move(at(to).x, at(to).y, { steps: 5 });
    await page.mouse.up();
  };
  await drag(0.8, 0.25);
  await shows("0:35");

  const protocol = await page.context().newCDPSession(page);
  const touch = async (...stages) => {
    for (const [i, shares] of [...stages, []].entries()) {
      const type = i === 0 ? "touchStart" : shares.length ? "touchMove" : "touchEnd";
      await protocol.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: shares.map((s, id) => ({ ...at(s), id })),
      });
    }
  };
  await touch([0.2], [0.3], [0.5]);
  await shows("0:32");
  // Twice the distance between the fingers halves the ten seconds in view; the wheel undoes it.
  await touch([0.4, 0.6], [0.35, 0.65], [0.3, 0.7]);
  await drag(0.9, 0.1);
  await shows("0:36");
  await page.mouse.move(at(0.5).x, at(0.5).y);
  await page.mouse.wheel(0, 300);
  await drag(0.9, 0.1);
  await shows("0:44");
});

browserTest(
  "a vertical swipe or the wheel scrolls the page, and only a tap or a drag seeks",
  async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const viewport = { width: 390, height: 560 };
    const { page, shows } = await openGraph(app, browser, {
      hasTouch: true,
      viewport,
      reducedMotion: "reduce",
    });
    const protocol = await page.context().newCDPSession(page);
    const graph = page.getByRole("img", { name: "Actions around" });
    const heatmap = page.getByRole("slider", { name: "Heatmap" });
    const pointOn = async (element, share) => {
      await element.scrollIntoViewIfNeeded();
      const box = await element.boundingBox();
      return { x: box.x + share * box.width, y: box.y + box.height / 2 };
    };
    const swipe = async ({ x, y }, right, down) => {
      for (let step = 0; step <= 10; step++) {
        const touchPoints = [{ x: x + right * step / 10, y: y + down * step / 10 }];
        await protocol.send("Input.dispatchTouchEvent", {
          type: step ? "touchMove" : "touchStart",
          touchPoints,
        });
      }
      await protocol.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const scrolls = async (act) => {
      const before = await page.evaluate(() => scrollY);
      await act();
      await page.waitForFunction((y) => scrollY > y, before);
    };

    const start = await pointOn(heatmap, 0.25);
    await swipe(start, 2 * (await pointOn(heatmap, 0.5)).x - 2 * start.x + 1, 3);
    await shows("1:30");
    for (const element of [heatmap, graph]) {
      const point = await pointOn(element, 0.1);
      await scrolls(() => swipe(point, 12, -60));
      assert.equal(await heatmap.getAttribute("aria-valuenow"), "90");
    }
    await page.evaluate(() => scrollTo(0, 0));
    await graph.hover();
    await scrolls(() => page.mouse.wheel(0, 50));
    await heatmap.tap();
    await page.getByText(/^(0:59|1:00)$/).waitFor();
  },
);

browserTest(
  "playing changes only transforms and the read-out, and a pause asks for no frames",
  async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const { page, shows } = await openGraph(app, browser, { reducedMotion: "reduce" });
    await button(page, "Play").click();
    await shows("0:31");
    const changes = await page.evaluate(async () => {
      const seen = new Set();
      const observer = new MutationObserver((records) =>
        records.forEach((r) => seen.add(r.attributeName ?? r.type))
      );
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
      for (let i = 0; i < 20; i++) await new Promise(requestAnimationFrame);
      return [...seen].filter((name) => !name.startsWith("aria-value"));
    });
    assert.deepEqual(changes, ["style"]);
    assert.match(
      await page.locator("[data-axis=stroke]").getAttribute("style"),
      /^transform: translateY\([\d.]+%\);$/,
    );

    await button(page, "Pause").click();
    await until("no more frames are asked for", async () => {
      const before = await page.evaluate(() => frames_);
      await page.waitForTimeout(500);
      return before === await page.evaluate(() => frames_);
    });
  },
);
