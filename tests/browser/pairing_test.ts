import assert from "node:assert/strict";
import { startApp, until } from "../support/app.ts";
import { browserTest, button, launchBrowser, VIDEO, visit } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { connectHandy, connectOther } from "../support/player.ts";
import { actions, FIXTURES, zigzag } from "../support/scripts.ts";
import { TCodeSimulator } from "../support/tcode_simulator.ts";
import { folderOf } from "../support/folders.ts";

const scriptInUse = (page) => page.getByRole("combobox", { name: "Script" }).locator(":checked");
const showsScript = (page, name) =>
  until(`${name} is in use`, async () => await scriptInUse(page).textContent() === name);

browserTest(
  "of variants, axis files and restim files the right ones play, and Stop zeroes all",
  async () => {
    using folder = folderOf({
      "h.webm": VIDEO,
      "h (hard).funscript": actions("0:80 120000:80"),
      "h (soft).funscript": actions("0:30 120000:30"),
      "h.vibrate.funscript": actions("0:60 120000:60"),
      "h.suction.funscript": actions("0:70 120000:70"),
      "h.alpha.funscript": zigzag(900, 100),
    });
    await using app = await startApp();
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    await visit(page, `${app.url}/play`);
    const machine = new TCodeSimulator();
    await using _cable = await machine.plugInto(page);
    const outputsAre = (...wanted) =>
      until(
        `the outputs are ${wanted}`,
        () =>
          ["V0", "A1", "L0"].every((id, i) =>
            i >= wanted.length || Math.round(machine.axes[id].position) === wanted[i]
          ),
      );

    await connectOther(page, "T-Code");
    await page.getByLabel("Choose a folder").setInputFiles(folder.path);
    await page.getByText("Passed over 1 restim file").waitFor();
    await showsScript(page, "h (hard).funscript");
    await button(page, "Play").click();
    await outputsAre(60, 70, 80);
    await page.getByRole("combobox", { name: "Script" }).selectOption("h (soft).funscript");
    await outputsAre(60, 70, 30);
    await button(page, "Stop").click();
    await button(page, "Stop").click();
    await outputsAre(0, 0);
  },
);

browserTest(
  "a zip is opened, and a sequel's script waits for a click that is remembered",
  async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    const choose = async (report) => {
      await visit(page, `${app.url}/play`);
      await page.getByLabel("Choose a folder").setInputFiles(`${FIXTURES}/reports/${report}`);
    };
    await choose("zip-on-play");
    await showsScript(page, "harbour.funscript");
    await until("two axes show", async () => await page.locator("[data-axis]").count() === 2);

    await choose("sequel-script");
    await page.getByRole("button", { name: "Harbour no script" }).click();
    await showsScript(page, "No script");
    await button(page, "Use Harbour Part 2.funscript").click();
    await choose("sequel-script");
    await page.getByRole("button", { name: "Harbour no script" }).click();
    await showsScript(page, "Harbour Part 2.funscript");
  },
);

browserTest("from a video the playlist goes only to videos, and skips broken ones", async () => {
  using folder = folderOf({
    "a.webm": VIDEO,
    "a.funscript": zigzag(241, 500),
    "b.funscript": zigzag(241, 600),
    "c.mp4": `${FIXTURES}/reports/restim-set/harbour.funscript`,
    "c.funscript": zigzag(241, 700),
    "d.mp4": `${FIXTURES}/codecs/hevc.mp4`,
    "e.webm": VIDEO,
    "e.funscript": zigzag(241, 800),
    "f.funscript": zigzag(241, 900),
  });
  await using handy = new HandySimulator();
  await using app = await startApp(handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  const plays = (stepMs) =>
    until(
      `it plays ${stepMs}`,
      () => handy.device.playing && handy.device.points[1]?.at === stepMs,
    );
  const goToEnd = () => page.locator("video").evaluate((video) => video.currentTime = 119.8);
  await visit(page, `${app.url}/play`);
  await connectHandy(page, handy);
  await page.getByLabel("Choose a folder").setInputFiles(folder.path);
  await button(page, "Play").click();
  await plays(500);
  await goToEnd();
  await plays(800);
  await page.getByText(/Skipped .*c\.mp4/).waitFor();
  await page.getByText(/Skipped .*d\.mp4/).waitFor();
  await goToEnd();
  await button(page, "Play").waitFor();
  await until("it stops", () => !handy.device.playing);
  assert.equal(await scriptInUse(page).textContent(), "e.funscript");
});

browserTest("a picture or a sound that the browser lacks is named", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  for (
    const [name, message] of [["hevc.mp4", "picture, which is HEVC"], [
      "ac3.mkv",
      "sound, which is AC-3",
    ]]
  ) {
    await visit(page, `${app.url}/play`);
    await page.getByLabel("Choose videos and scripts").setInputFiles(`${FIXTURES}/codecs/${name}`);
    await page.getByText(message).waitFor();
  }
});
