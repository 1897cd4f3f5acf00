// What makes the player quick to use: few clicks, one screen, and a memory.
import assert from "node:assert/strict";
import { startApp, until } from "../../support/app.ts";
import {
  browserTest,
  button,
  follow,
  launchBrowser,
  link,
  VIDEO,
  visit,
} from "../../support/browser.ts";
import { folderOf } from "../../support/folders.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { connectHandy, readVideo, untilInSync } from "../../support/player.ts";
import { pairs, scriptFile, zigzag } from "../../support/scripts.ts";

const SUBTITLES = "1\n00:00:00,000 --> 00:01:00,000\n<i>Hello</i> &lt;b&gt;there\n";

/** `/play` with a Handy, and a folder that can be chosen. */
async function openEvening(options = {}) {
  const stack = new AsyncDisposableStack();
  const folder = stack.use(folderOf({
    "one.webm": VIDEO,
    "one.funscript": zigzag(241, 500),
    "one (slow).funscript": zigzag(121, 900),
    "one.en.srt": new TextEncoder().encode(SUBTITLES),
    "two.webm": VIDEO,
    "two.funscript": zigzag(121, 700),
    "zebra.webm": VIDEO,
    "unrelated.funscript": zigzag(121, 800),
  }));
  const handy = stack.use(new HandySimulator());
  const app = stack.use(await startApp(handy.env));
  const page = await stack.use(await launchBrowser()).newPage(options);
  await page.addInitScript(() => {
    globalThis.clicks = 0;
    addEventListener("pointerdown", () => clicks++, true);
  });
  await visit(page, `${app.url}/play`);
  await connectHandy(page, handy);
  return {
    page,
    app,
    handy,
    folder: folder.path,
    async choose() {
      await page.getByLabel("Choose a folder").setInputFiles(folder.path);
      await page.getByText("/ 2:00").waitFor();
    },
    async plays(start) {
      await until(`it plays ${start}`, () => pairs(handy.device.points.slice(0, 2)) === start);
      await untilInSync(page, handy);
    },
    takeClicks: () => page.evaluate(() => [clicks, clicks = 0][0]),
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}

const titles = (page) =>
  page.getByRole("tabpanel").getByRole("listitem").locator("span span").allTextContents();

browserTest(
  "one click leads from a playing video to the next, by the buttons, the list or a filter",
  async () => {
    await using evening = await openEvening();
    const { page, plays, takeClicks, handy } = evening;
    await evening.choose();
    await button(page, "Play").click();
    await plays("0:0 500:100");
    await takeClicks();
    await button(page, "Next").click();
    await plays("0:0 700:100");
    assert.equal(await takeClicks(), 1);
    await page.getByRole("button", { name: /^one/ }).click();
    await plays("0:0 500:100");
    assert.equal(await takeClicks(), 1);

    await page.getByLabel("Filter the playlist").fill("ZEB");
    assert.deepEqual(await titles(page), ["zebra"]);
    await button(page, "Next").click();
    await page.getByText("No script is paired with this video").waitFor();
    await until("it stops", () => !handy.device.playing);
    await page.getByText("Pair another script").click();
    await page.getByLabel("Find a script by name").fill("unrel");
    await button(page, "Use unrelated.funscript").click();
    await plays("0:0 800:100");

    await page.getByLabel("Filter the playlist").fill("");
    await button(page, "Shuffle").click();
    const shuffled = await titles(page);
    assert.equal(shuffled[0], "zebra");
    assert.deepEqual(shuffled.sort(), ["one", "two", "unrelated", "zebra"]);

    // A script without a video never starts by itself.
    await page.getByRole("button", { name: /^unrelated/ }).click();
    await button(page, "Play").waitFor();
    await until("it stops", () => !handy.device.playing);
  },
);

browserTest(
  "a remembered folder opens with one click, and a catalog script plays in two",
  async () => {
    await using evening = await openEvening();
    const { page, app, plays, takeClicks } = evening;
    await app.upload(scriptFile("Two.funscript", { actions: zigzag(121, 600) }));
    // No program can answer the system's dialog, so it gives a folder of the browser's own disk.
    await page.evaluate(async (bytes) => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("Videos", {
        create: true,
      });
      const season = await folder.getDirectoryHandle("Season 1", { create: true });
      const file = await (await season.getFileHandle("two.webm", { create: true }))
        .createWritable();
      await file.write(new Uint8Array(bytes));
      await file.close();
      globalThis.showDirectoryPicker = () => Promise.resolve(folder);
    }, Deno.readFileSync(VIDEO));
    await page.getByText("Choose a folder").click();
    await page.getByRole("heading", { name: "two" }).waitFor();

    await page.reload();
    await button(page, "Open Videos again").click();
    await page.getByText("/ 2:00").waitFor();

    await visit(page, app.url);
    await button(page, "Devices The Handy: connected").waitFor();
    await follow(page, link(page, "Two"), "Two");
    await page.getByText("/ 2:00").waitFor();
    await button(page, "Play").click();
    await plays("0:0 600:100");
    assert.equal(await takeClicks(), 2);
  },
);

browserTest(
  "a video resumes paused, with its variant, preset and offset, until that is forgotten",
  async () => {
    await using evening = await openEvening();
    const { page, handy, choose, plays } = evening;
    await choose();
    await page.getByRole("combobox", { name: "Script" }).selectOption("one (slow).funscript");
    await button(page, "Half speed").click();
    await page.getByRole("tab", { name: "Adjust" }).click();
    const offset = page.getByLabel("This video's offset");
    await offset.fill("601");
    await page.getByRole("alert").getByText("-600 to 600").waitFor();
    await offset.fill("12,5");
    await offset.press("Enter");
    await page.locator("video").evaluate((video) => video.currentTime = 40);

    await visit(page, page.url());
    await choose();
    await page.getByText("0:40 / 2:00").waitFor();
    await button(page, "Devices The Handy: connected").waitFor();
    assert.ok((await readVideo(page)).paused);
    assert.equal(handy.count("PUT /hssp/play"), 0);
    await button(page, "Play").click();
    await plays("12500:0 14300:100");

    await page.getByRole("tab", { name: "Adjust" }).click();
    await button(page, "Forget all history").click();
    await page.getByText("Forgotten.").waitFor();
    await visit(page, page.url());
    assert.equal(await page.evaluate(() => localStorage.getItem("scriptdeck.history")), null);
    await choose();
    await button(page, "Devices The Handy: connected").waitFor();
    await button(page, "Play").click();
    await plays("0:0 500:100");
  },
);

for (const [width, height] of [[1366, 768], [390, 844]]) {
  browserTest(
    `at ${width}×${height} the player is on one screen, and Stop covers nothing`,
    async () => {
      await using evening = await openEvening({ viewport: { width, height } });
      const { page, app } = evening;
      await app.upload(scriptFile("one.funscript", { actions: zigzag(241) }));
      const hiddenParts = () =>
        page.evaluate(() =>
          [...document.querySelectorAll("header button, video, [role=slider], [data-stage] button")]
            .filter((part) => {
              const { top, left, right, bottom } = part.getBoundingClientRect();
              const isOnTop = part.contains(
                document.elementFromPoint((left + right) / 2, (top + bottom) / 2),
              );
              return part.checkVisibility() &&
                !(isOnTop && top >= 0 && bottom <= innerHeight && right <= innerWidth);
            }).map(({ outerHTML }) => outerHTML)
        );
      await evening.choose();
      await button(page, "Devices The Handy: connected").waitFor();
      assert.deepEqual(await hiddenParts(), []);
      await follow(page, link(page, "Catalog"), "Catalog");
      await follow(page, link(page, "one"), "one");
      await page.locator("video").waitFor();
      await until("all is in view", async () => !(await hiddenParts()).length);
    },
  );
}

browserTest(
  "subtitles are text, the volume has keys, and the screen stays on while it plays",
  async () => {
    await using evening = await openEvening();
    const { page } = evening;
    await page.evaluate(() => {
      globalThis.locks = 0;
      navigator.wakeLock.request = () => (locks++, Promise.resolve({ release: () => locks-- }));
    });
    const subtitles = () =>
      page.locator("video").evaluate(({ textTracks: [track] }) =>
        track?.mode === "showing"
          ? [...track.cues].map((cue) => cue.getCueAsHTML().textContent).join()
          : ""
      );
    await evening.choose();
    await until("they show", async () => await subtitles() === "Hello <b>there");
    await page.keyboard.press("c");
    await until("they are off", async () => !await subtitles());
    await page.keyboard.press("ArrowDown");
    await page.waitForFunction(() => document.querySelector("video").volume === 0.95);
    await page.keyboard.press("k");
    await page.waitForFunction(() => locks === 1);
    await page.keyboard.press("k");
    await page.waitForFunction(() => locks === 0);
  },
);

browserTest("media keys play, pause and go on, until the page is left", async () => {
  await using evening = await openEvening();
  const { page, app, handy, plays } = evening;
  await page.addInitScript(() => {
    globalThis.mediaKeys = {};
    navigator.mediaSession.setActionHandler = (name, handler) => mediaKeys[name] = handler;
  });
  await visit(page, `${app.url}/play`);
  await evening.choose();
  await button(page, "Devices The Handy: connected").waitFor();
  await page.evaluate(() => mediaKeys.play());
  await plays("0:0 500:100");
  await page.evaluate(() => mediaKeys.nexttrack());
  await plays("0:0 700:100");
  await page.evaluate(() => mediaKeys.pause());
  await until("it stops", () => !handy.device.playing);
  await button(page, "Stop").click();
  await page.evaluate(() => mediaKeys.play());
  assert.ok((await readVideo(page)).paused);
  await follow(page, link(page, "Catalog"), "Catalog");
  assert.equal(await page.evaluate(() => mediaKeys.play), null);
});

browserTest(
  "without fullscreen it fills the window, and idle controls hide but Stop does not",
  async () => {
    await using evening = await openEvening({
      viewport: { width: 844, height: 390 },
      hasTouch: true,
    });
    const { page } = evening;
    await page.evaluate(() => delete Element.prototype.requestFullscreen);
    await evening.choose();
    await page.keyboard.press("k");
    await page.keyboard.press("f");
    const opacityIs = (wanted) =>
      page.waitForFunction(
        (wanted) =>
          getComputedStyle(document.querySelector("[role=slider]").parentElement.parentElement)
            .opacity === wanted,
        wanted,
      );
    await opacityIs("0");
    assert.deepEqual(await page.locator("video").boundingBox(), {
      x: 0,
      y: 0,
      width: 844,
      height: 390,
    });
    await button(page, "Stop").click({ trial: true });
    await page.locator("html[data-idle]").waitFor();
    await opacityIs("0");
    await page.touchscreen.tap(400, 150);
    await opacityIs("1");
    assert.equal((await readVideo(page)).paused, false);
    await page.keyboard.press("Escape");
    await button(page, "Fullscreen").waitFor();
    assert.ok((await readVideo(page)).paused);
  },
);

browserTest(
  "playing on keeps the preset and starts at 0, and a picked variant is found in its folder",
  async () => {
    await using evening = await openEvening();
    const { page, folder, plays } = evening;
    const script = page.getByRole("combobox", { name: "Script" });
    const choose = (label, ...names) =>
      page.getByLabel(label).setInputFiles(names.map((name) => `${folder}/${name}`));
    await choose("Choose videos and scripts", "unrelated.funscript");
    await choose("Choose more files", "two.webm");
    await page.getByText("No script is paired with this video").waitFor();
    await button(page, "Original").click();
    await page.locator("video").evaluate((video) => video.currentTime = 60);
    await choose("Choose more files", "one.webm", "one.funscript", "one (slow).funscript");
    await script.selectOption("one (slow).funscript");

    await follow(page, link(page, "Catalog"), "Catalog");
    await follow(page, link(page, "Play"), "Play");
    await evening.choose();
    assert.equal(await script.locator(":checked").textContent(), "one (slow).funscript");
    await button(page, "Half speed").click();
    await button(page, "Play").click();
    await plays("0:0 1800:100");
    await page.locator("video").evaluate((video) => video.currentTime = 119.8);
    await plays("0:0 1400:100");
    assert.ok((await readVideo(page)).timeMs < 50_000);
  },
);
