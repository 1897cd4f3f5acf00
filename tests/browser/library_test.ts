import assert from "node:assert/strict";
import { writeDemoLibrary } from "../../tasks/demo_library.ts";
import { until } from "../support/app.ts";
import { browserTest, button, launchBrowser, PLAIN_HOST, visit } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { clip, encode, HAS_FFMPEG, startLibrary, strokes } from "../support/media.ts";
import { layoutShift, settle, violations } from "../support/pages.ts";
import { makePass } from "../support/passes.ts";
import { connectHandy, readVideo, untilInSync } from "../support/player.ts";
import { FIXTURES } from "../support/scripts.ts";

async function startDemo(env = {}) {
  const app = await startLibrary({}, { RATE_LIMIT: "0", ...env });
  writeDemoLibrary(app.folder);
  await app.scan();
  return app;
}

const link = (page, name: string) => page.getByRole("link", { name, exact: true });
const heading = (page, name: string) => page.getByRole("heading", { name, level: 1 }).waitFor();

browserTest("a video plays on the device, and goes on where it was on another screen", async () => {
  await using handy = new HandySimulator({ delayMs: 5, jitterMs: 3 });
  await using app = await startDemo(handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${app.url}/admin/sign-in?token=secret`);
  await connectHandy(page, handy);
  await page.getByRole("link", { name: /^Coast/ }).click();
  await page.getByRole("heading", { name: /Coast.*2 videos/ }).waitFor();
  await link(page, "Harbour").click();
  await page.waitForFunction(() => document.querySelector("video")?.readyState === 4);
  await page.getByRole("combobox", { name: "Script" }).selectOption("Harbour (gentle).funscript");
  await button(page, "Favourite").click();
  assert.equal(handy.device.timeMs, undefined);
  await page.evaluate(() => document.querySelector("video").currentTime = 40);
  await button(page, "Play").click();
  await untilInSync(page, handy);

  // The next one is the folder's, and it plays on.
  await page.getByRole("button", { name: /^Next/ }).click();
  await heading(page, "Lighthouse");
  await until("it plays from its start", async () => {
    const { paused, timeMs } = await readVideo(page);
    return !paused && timeMs > 0 && timeMs < 30_000;
  });
  await untilInSync(page, handy);
  assert.ok(await page.getByRole("button", { name: /^Next/ }).isDisabled());
  await link(page, "Back to the list").click();
  await until("the device has stopped", () => handy.device.timeMs === undefined);

  const phone = await browser.newPage({ viewport: { width: 360, height: 740 } });
  await visit(phone, `${app.url}/library`);
  await phone.getByLabel("Code").fill("wrong");
  await button(phone, "Sign in").click();
  await phone.getByText("No pass has that code.").waitFor();
  await phone.getByLabel("Code").fill((await makePass(app)).code);
  await button(phone, "Sign in").click();
  await phone.getByRole("heading", { name: "Continue watching" }).waitFor();
  await link(phone, "Harbour").first().click();
  await phone.waitForFunction(() => document.querySelector("video")?.currentTime >= 40);
  assert.equal((await readVideo(phone)).paused, true);
  assert.equal(
    await phone.getByRole("combobox", { name: "Script" }).inputValue(),
    "Harbour (gentle).funscript",
  );
  assert.equal(await button(phone, "Favourite").getAttribute("aria-pressed"), "true");
  assert.equal(await button(phone, "Share").count(), 0);
  await phone.context().clearCookies();
  await button(phone, "Favourite").click();
  await phone.getByText("you are signed out").waitFor();
});

browserTest("a preset stays on for a video that is opened from the list, in that tab", async () => {
  await using app = await startDemo();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  async function open(tab, title: string) {
    await visit(tab, `${app.url}/library`);
    const download = tab.waitForRequest(/\/scripts\//);
    await link(tab, title).first().click();
    return new URL((await download).url()).searchParams.getAll("step");
  }
  await visit(page, `${app.url}/admin/sign-in?token=secret`);
  assert.deepEqual(await open(page, "Harbour"), []);
  await button(page, "Half speed").click();
  assert.deepEqual(await open(page, "Ridge"), ["halve"]);
  assert.equal(await button(page, "Half speed").getAttribute("aria-pressed"), "true");
  assert.deepEqual(await open(await page.context().newPage(), "Meadow"), []);
});

browserTest("at a video's end the list goes on", async (t) => {
  await using handy = new HandySimulator({ delayMs: 5, jitterMs: 3 });
  await using app = await startLibrary({
    "a.mp4": clip(120),
    "b.mp3": encode("mp3"),
    "c.mp4": "damaged",
    "d.mp4": Deno.readFileSync(`${FIXTURES}/codecs/hevc.mp4`),
    "e.mp4": clip(120),
    "e.funscript": strokes(120),
  }, { RATE_LIMIT: "0", ...handy.env });
  const [first, , damaged, , last] = await app.list();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${app.url}/admin/sign-in?token=secret`);
  await connectHandy(page, handy);

  async function showList(query: string) {
    await visit(page, `${app.url}/library?${query}`);
    // The Handy connects again after a full load, which would pause a video.
    await page.getByText("The Handy: connected").waitFor();
  }
  async function open(title: string) {
    await link(page, title).last().click();
    await heading(page, title);
    await page.waitForFunction(() => document.querySelector("video")?.readyState === 4);
  }
  async function playToEnd() {
    await page.evaluate(() => document.querySelector("video").currentTime = 119);
    await button(page, "Play").click();
  }
  /** Ends the first video, and does `meanwhile` before the page of the next has arrived. */
  async function interrupt(meanwhile: () => Promise<void>) {
    let held;
    const isNext = ({ pathname }) => pathname === `/library/${last.id}`;
    await page.route(isNext, (route) => void (held = route), { times: 1 });
    await showList("minMinutes=1");
    await open("a");
    await playToEnd();
    await until("the next page is asked for", () => !!held);
    await meanwhile();
    await held.continue();
  }

  await t.step("at the same rate, past audio and what cannot be played", async () => {
    await open("a");
    await page.evaluate(() => document.querySelector("video").playbackRate = 0.5);
    await playToEnd();
    await heading(page, "e");
    await page.getByText("Skipped c, d, which cannot be played here.").waitFor();
    await untilInSync(page, handy);
    assert.equal((await readVideo(page)).rate, 0.5);
  });

  await t.step("but not from a file that the user opened and that fails", async () => {
    await link(page, "c").click();
    await page.waitForFunction(() => document.querySelector("video")?.error);
    assert.equal(await page.locator("[data-navigating]").count(), 0);
    assert.ok(page.url().endsWith(damaged.id));
  });

  await t.step("Stop between the two keeps the next one still", async () => {
    await interrupt(() => button(page, "Stop").click());
    await heading(page, "e");
    await page.waitForFunction(() => document.querySelector("video")?.readyState === 4);
    assert.equal((await readVideo(page)).paused, true);
  });

  await t.step("so does leaving between the two, and opening it later", async () => {
    await interrupt(async () => {
      await link(page, "Back to the list").click();
      await heading(page, "Library");
    });
    await open("e");
    assert.equal((await readVideo(page)).paused, true);
  });

  await t.step("a list that playing reorders does not go round", async () => {
    await app.remember(first.id, { positionMs: 1000 });
    await app.remember(last.id, { positionMs: 1000 });
    await showList("minMinutes=1&sort=played&order=asc");
    await open("a");
    await app.remember(first.id, { positionMs: 2000 });
    await playToEnd();
    await heading(page, "e");
    await page.waitForFunction(() => document.querySelector("video")?.currentTime > 1);
    await page.evaluate(() => document.querySelector("video").currentTime = 119);
    await page.waitForFunction(() => document.querySelector("video").ended);
    await button(page, "Play").waitFor();
    assert.equal(await page.locator("[data-navigating]").count(), 0);
    assert.ok(page.url().includes(last.id));
  });
}, { ignore: !HAS_FFMPEG });

browserTest("a phone plays over plain http, from the address in a QR code", async () => {
  await using handy = new HandySimulator({ delayMs: 5, jitterMs: 3 });
  await using app = await startDemo({ ...handy.env, PUBLIC_URL: `http://${PLAIN_HOST}` });
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, hasTouch: true });
  const origin = app.url.replace("127.0.0.1", PLAIN_HOST);
  await visit(page, `${origin}/admin/sign-in?token=${(await makePass(app)).code}`);
  assert.equal(await page.evaluate(() => isSecureContext), false);
  await connectHandy(page, handy);
  await link(page, "Harbour").click();
  await button(page, "Play").click();
  await untilInSync(page, handy);
  await page.waitForFunction(() => document.querySelector("video").textTracks[0]?.cues?.length);
  await button(page, "Stop").click();
  const { id } = await app.video("Coast/Harbour.webm");
  await until("the position is saved", () => app.library.historyOf({ id }).playedAt);
});

browserTest("a picture that the browser lacks is named, and nothing plays", async () => {
  const video = Deno.readFileSync(`${FIXTURES}/codecs/hevc.mp4`);
  await using app = await startLibrary({ "a.mp4": video, "a.funscript": strokes() });
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${app.url}/admin/sign-in?token=secret`);
  await link(page, "a").click();
  await page.getByText(/cannot show the picture, which is HEVC/).waitFor();
  await button(page, "Play").click();
  assert.equal((await readVideo(page)).paused, true);
});

browserTest(
  "videos appear while a scan runs, and the discreet switch hides the posters",
  async () => {
    await using app = await startDemo();
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    await visit(page, `${app.url}/admin/sign-in?token=secret`);
    const posters = () => page.locator("img[src*=poster]").count();
    assert.equal(await posters(), HAS_FFMPEG ? 6 : 0);
    await button(page, "Discreet: hide the posters").click();
    await page.locator("[aria-pressed=true]").waitFor();
    assert.equal(await posters(), 0);

    // This holds the scan up at its first step until the page is open.
    const held = Promise.withResolvers();
    const load = app.library.history.load.bind(app.library.history);
    app.library.history.load = () => held.promise.then(load);
    await button(page, "Scan now").click();
    await page.getByText("Looking for files").waitFor();
    await page.getByRole("searchbox").fill("half typed");
    app.write({ "Valley.mp4": "not yet whole" });
    held.resolve();
    await link(page, "Valley").waitFor();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    assert.equal(await page.getByRole("searchbox").inputValue(), "half typed");
  },
);

for (const [width, colorScheme] of [[360, "dark"], [1280, "light"]]) {
  browserTest(
    `the library at ${width} px, ${colorScheme}: no violation or layout shift`,
    async () => {
      await using app = await startDemo({ PUBLIC_URL: "http://deck.test" });
      const [harbour, , , , river, gone] = await app.list();
      await app.remember(harbour.id, { positionMs: 50_000, favourite: true });
      app.remove(gone.path);
      await app.scan();
      await using browser = await launchBrowser();
      const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme });
      const problems = [];
      for (
        const path of [
          "/library?failed",
          "/admin/sign-in?token=secret",
          "/library?folder=Coast&minSpeed=x",
          "/library?q=none",
          "/library/attention",
          "/library/attention?show=missing",
          `/library/${harbour.id}`,
          `/library/${river.id}`,
          `/library/${river.id}/pair`,
          `/library/${gone.id}`,
          "/admin",
        ]
      ) {
        await settle(page, app.url + path);
        const found = [...(await layoutShift(page)).moved, ...await violations(page)];
        problems.push(...found.map((problem) => `${path} ${problem}`));
      }
      await page.getByLabel("Name of a new pass").fill("Phone");
      await button(page, "Make a pass").click();
      await page.getByRole("img", { name: "QR code" }).waitFor();
      assert.deepEqual([...problems, ...await violations(page)], []);
    },
  );
}
