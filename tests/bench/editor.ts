import { startApp } from "../support/app.ts";
import { launchBrowser, VIDEO, visit } from "../support/browser.ts";
import { nextFrame, openScript, placesOf, playheadMs, press } from "../support/editor.ts";
import { percentile } from "../support/percentile.ts";
import { zigzag } from "../support/scripts.ts";
import { type Row, within } from "./report.ts";

const KEYS = ["ArrowRight", "Digit7", "Shift+ArrowUp", "Shift+ArrowRight", "Control+KeyZ"];
const DRAG_FRAMES = 300;
/**
 * A key stays down as under a quick finger. After any input, a key's release too, Chromium holds
 * messages back until another frame, and a message is what tells that the paint has ended.
 */
const KEY_DOWN_MS = 40;
const KEY_UP_MS = 30;

/** Notes each key's time to the end of its handlers, and that of the next frame with its paint. */
function watchKeys() {
  const request = requestAnimationFrame;
  const keys = globalThis.keys = [];
  addEventListener("keydown", ({ key, timeStamp }) => {
    if (key === "Shift" || key === "Control") return;
    const times = { pressed: timeStamp };
    // This asks for the frame before the page does, so it runs first in it.
    request(() => {
      times.frameStarted = performance.now();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => keys.push({ ...times, painted: performance.now() });
      port2.postMessage(0);
    });
    addEventListener("keydown", () => times.handled = performance.now(), { once: true });
  }, { capture: true });
}

/** Key presses, a drag and the undo history, with a video open, in a script of each size. */
export default async function* (): AsyncGenerator<Row> {
  await using app = await startApp();
  await using browser = await launchBrowser();

  for (const count of [23_000, 230_000]) {
    const size = `${count.toLocaleString("en")} actions`;
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const session = await page.context().newCDPSession(page);
    await visit(page, `${app.url}/editor?t=24`);
    await openScript(page, { actions: zigzag(count, 240) });
    await page.locator("input[type=file]").setInputFiles(VIDEO);
    await page.waitForTimeout(4000);

    const at = await placesOf(page, await playheadMs(page));
    await press(page, "Control+KeyA");
    await page.mouse.move(...at(24_240, 100));
    await page.mouse.down();
    const frames = await page.evaluate(async ([[x, y], count]) => {
      const canvas = document.querySelector("canvas");
      const times = [];
      for (let i = 0; i < count; i++) {
        times.push(await new Promise(requestAnimationFrame));
        const place = { clientX: x + 40 + i % 100, clientY: y + i % 50 };
        canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, ...place }));
      }
      return times;
    }, [at(24_240, 100), DRAG_FRAMES]);
    await page.mouse.up();
    await page.getByText("Unsaved").waitFor();
    const rate = 1000 * (frames.length - 1) / (frames.at(-1) - frames[0]);
    yield [`Dragging all of ${size}`, `${rate.toFixed(1)} frames a second`, "60", rate >= 59];
    await press(page, "Control+KeyZ Control+KeyD");

    await page.evaluate(watchKeys);
    for (let i = 0; i < 200; i++) {
      await page.keyboard.press(KEYS[i % KEYS.length], { delay: KEY_DOWN_MS });
      await page.waitForTimeout(KEY_UP_MS);
    }
    const keys = await page.evaluate(() => keys);
    const work = keys.map((key) => key.handled - key.pressed + key.painted - key.frameStarted);
    const whole = percentile(keys.map((key) => key.painted - key.pressed), 95);
    yield within(
      `From a key to the painted frame, ${size}, 95th percentile`,
      percentile(work, 95),
      16,
      ` (${whole.toFixed(1)} ms with the wait for the screen's next frame)`,
    );

    const usedBytes = async () => {
      await nextFrame(page);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
      return usedSize + backingStorageSize;
    };
    const sendKeys = (inits, rounds) =>
      page.evaluate(async ([inits, rounds]) => {
        for (let i = 0; i < rounds; i++) {
          for (const init of inits) dispatchEvent(new KeyboardEvent("keydown", init));
          if (i % 20 === 0) await new Promise(requestAnimationFrame);
        }
      }, [inits, rounds]);
    const before = await usedBytes();
    const memoryRow = async (work) => {
      const megabytes = (await usedBytes() - before) / 1e6;
      return [work, `${megabytes.toFixed(1)} MB`, "< 100 MB", megabytes < 100];
    };
    await sendKeys([{ code: "ArrowRight" }, { code: "Digit3" }], 1000);
    yield await memoryRow(`1,000 undo steps of one action, ${size}`);
    await press(page, "Control+KeyA");
    await sendKeys([{ code: "KeyI" }], 23_000_000 / count);
    yield await memoryRow(`The most that undo keeps, after edits of all ${size}`);
    await page.close();
  }
}
