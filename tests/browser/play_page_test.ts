import assert from "node:assert/strict";
import { startApp, tempFolder, until } from "../support/app.ts";
import { browserTest, button, launchBrowser, VIDEO, visit } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { connectHandy, untilInSync } from "../support/player.ts";
import { zigzag } from "../support/scripts.ts";

browserTest(
  "a folder becomes a playlist with a script picker, and nothing is sent to the server",
  async () => {
    using folder = tempFolder();
    for (const name of ["one", "two"]) Deno.copyFileSync(VIDEO, `${folder.path}/${name}.webm`);
    for (
      const [name, stepMs] of [["one", 500], ["one.roll", 100], ["one (slow)", 900], ["two", 700]]
    ) {
      Deno.writeTextFileSync(
        `${folder.path}/${name}.funscript`,
        JSON.stringify({ actions: zigzag(300, stepMs) }),
      );
    }
    Deno.writeTextFileSync(`${folder.path}/zero.funscript`, "{");
    Deno.writeTextFileSync(`${folder.path}/wrong.mp4`, "not a video");
    await using handy = new HandySimulator();
    await using app = await startApp(handy.env);
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    page.on(
      "request",
      (request) => request.url().startsWith(app.url) && assert.equal(request.method(), "GET"),
    );
    const plays = async (stepMs) => {
      await until(
        `the script with steps of ${stepMs} ms`,
        () => handy.device.points[1]?.at === stepMs,
      );
      await untilInSync(page, handy);
    };

    await visit(page, `${app.url}/play`);
    await connectHandy(page, handy);
    await page.getByLabel("Choose a folder").setInputFiles(folder.path);
    await page.getByRole("button", { name: "one 2 scripts · 2 axes" }).waitFor();
    await button(page, "Play").click();
    await plays(500);
    await page.getByRole("combobox", { name: "Script" }).selectOption("one (slow).funscript");
    await plays(900);
    await page.locator("video").evaluate((video) => video.currentTime = 119.8);
    await plays(700);
    assert.ok(handy.device.timeMs < 60_000);

    await button(page, "Repeat").click();
    await page.locator("video").evaluate((video) => video.currentTime = 119.8);
    await page.waitForFunction(() => document.querySelector("video").currentTime < 60);
    await plays(700);

    await page.getByRole("button", { name: "zero" }).click();
    await page.getByRole("alert").getByText("invalid JSON").waitFor();
    await page.getByRole("button", { name: "wrong" }).click();
    await page.getByRole("alert").getByText("cannot play").waitFor();
    await until("it stops", () => !handy.device.playing);
  },
);
