import assert from "node:assert/strict";
import { startApp, until } from "../../support/app.ts";
import {
  browserTest,
  button,
  inputFile,
  launchBrowser,
  VIDEO,
  visit,
} from "../../support/browser.ts";
import { downloaded, drag, edited, openScript, placesOf, press } from "../../support/editor.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { connectHandy, readVideo } from "../../support/player.ts";
import { actions, lifelike, pairs, peakSpeed, REAL, scriptFile } from "../../support/scripts.ts";

const OWNER = { name: "scriptdeck_owner", value: "a".repeat(32) };

browserTest("opening and saving in the editor", async (t) => {
  await using handy = new HandySimulator({ delayMs: 5, jitterMs: 3 });
  await using app = await startApp(handy.env);
  await using browser = await launchBrowser();
  const stored = async (id, query = "") =>
    (await app.request(`/scripts/${id}/download${query}`)).json;

  await t.step(
    "a 90-minute script is edited, felt, recovered and saved as a revision",
    async () => {
      const file = REAL
        ? new File(
          [Deno.readFileSync(`${REAL}/ofs-chapters-bookmarks-91min.funscript`)],
          "a.funscript",
        )
        : scriptFile("a.funscript", { actions: lifelike(18_000) });
      const { id } = await app.upload(file, {}, { Cookie: `${OWNER.name}=${OWNER.value}` });
      const original = await stored(id);
      let page = await browser.newPage();
      const context = page.context();
      await context.addCookies([{ ...OWNER, url: app.url }]);
      await visit(page, `${app.url}/editor?script=${id}&t=70`);
      await page.getByText(/^Nearest/).waitFor();
      await page.locator("input[type=file]").setInputFiles(VIDEO);
      await page.getByRole("tab", { name: "Setup" }).click();
      await page.getByLabel("Speed limit (units/s)").fill("300");
      await press(page, "Enter");
      await connectHandy(page, handy);
      await until("the device has the script", () => handy.device.points.length > 10_000);

      // Stepping and dragging move nothing, and the run of edits is sent once.
      const setUps = handy.count("PUT /hssp/setup");
      const before = pairs(handy.device.points);
      const at = await placesOf(page, 70_000);
      await drag(page, at(68_000, 50), at(69_000, 50));
      await page.evaluate(() => {
        const codes = ["ArrowRight", "Digit9", "ArrowRight", "ArrowRight", "Digit1", "Digit2"];
        for (const code of codes) dispatchEvent(new KeyboardEvent("keydown", { code }));
      });
      await until("the device has the edits", () => pairs(handy.device.points) !== before);
      assert.equal(handy.count("PUT /hssp/setup"), setUps + 1);
      assert.equal(handy.count("PUT /hssp/play"), 0);
      assert.ok(peakSpeed(handy.device.points) <= 300);

      await press(page, "KeyL Space");
      await until("the device plays", () => handy.device.playing);
      await until("the loop has gone round", async () => (await readVideo(page)).timeMs < 69_500);
      await until("the device has too", () => handy.device.timeMs < 70_000);
      await press(page, "Escape");
      await until("the device has stopped", () => !handy.device.playing);

      await press(page, "Control+KeyA Delete Control+KeyZ");
      await page.getByText("Unsaved · draft kept").waitFor();
      const crashed = page.waitForEvent("crash");
      (await context.newCDPSession(page)).send("Page.crash").catch(() => {});
      await crashed;

      page = await context.newPage();
      await visit(page, `${app.url}/editor?script=${id}`);
      await page.getByText(/^Nearest/).waitFor();
      await button(page, "Restore").click();
      await page.getByText("has an unsaved draft").waitFor({ state: "detached" });
      await press(page, "Control+KeyS");
      await page.getByLabel("What changed").fill("Two more actions");
      await button(page, "Save as a new revision").click();
      await page.getByText("Saved as revision 2.").waitFor();

      const revised = await stored(id);
      const old = new Set(pairs(original.actions).split(" "));
      const added = revised.actions.filter(({ at, pos }) => !old.has(`${at}:${pos}`));
      assert.deepEqual(added.map(({ pos }) => pos), [90, 20]);
      assert.deepEqual({ ...revised, actions: [] }, { ...original, actions: [] });
      assert.deepEqual(await stored(id, "?revision=1"), original);
      await visit(page, `${app.url}/editor`);
      assert.equal(await button(page, "Restore").count(), 0);
      await context.close();
    },
  );

  await t.step("leaving or replacing unsaved work asks first, and leaves a draft", async () => {
    const page = await browser.newPage();
    await visit(page, `${app.url}/editor`);
    await button(page, "50").click();
    const refused = () => page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
    await Promise.all([refused(), page.getByRole("link", { name: "Catalog" }).click()]);
    const other = await inputFile(scriptFile("other.funscript", { actions: actions("0:0") }));
    await Promise.all([refused(), page.locator("input[type=file]").setInputFiles(other)]);
    await press(page, "ArrowRight Digit7");

    page.on("dialog", (dialog) => dialog.accept());
    await page.getByRole("link", { name: "Catalog" }).click();
    await page.waitForURL(`${app.url}/`);
    await visit(page, `${app.url}/editor`);
    await button(page, "Not now").click();
    await button(page, "Restore").waitFor({ state: "detached" });
    await visit(page, `${app.url}/editor`);
    await button(page, "Restore").click();
    assert.equal(await edited(page), "0:50 33:70");
    await page.close();
  });

  await t.step(
    "a script from nothing becomes an unlisted entry, and then its revision",
    async () => {
      const page = await browser.newPage();
      await visit(page, `${app.url}/editor`);
      await button(page, "Save…").click();
      await button(page, "Save as a new catalog entry").click();
      await page.getByRole("alert").getByText("no actions").waitFor();
      await press(page, "Digit1");
      await page.getByLabel("Title in the catalog").fill("First try");
      await button(page, "Save as a new catalog entry").click();
      const id = (await page.getByText("Open its page").getAttribute("href")).split("/").at(-1);
      await page.waitForURL(`${app.url}/editor?script=${id}`);
      await press(page, "Digit2");
      await button(page, "Save…").click();
      await button(page, "Save as a new revision").click();
      await page.getByText("Saved as revision 2.").waitFor();
      const { title, visibility } = (await app.request(`/api/scripts/${id}`)).json;
      assert.deepEqual([title, visibility], ["First try", "unlisted"]);
      assert.equal(pairs((await stored(id)).actions), "0:20");

      const stranger = await browser.newPage();
      await visit(stranger, `${app.url}/editor?script=${id}`);
      await stranger.getByText(/^Nearest/).waitFor();
      await button(stranger, "Save…").click();
      assert.equal(await button(stranger, "Save as a new revision").count(), 0);
      await openScript(page, { actions: actions("0:5") });
      await page.waitForURL(`${app.url}/editor`);
      await Promise.all([page.close(), stranger.close()]);
    },
  );

  await t.step("a file is saved in place, with a question if it changed meanwhile", async () => {
    const page = await browser.newPage();
    await page.addInitScript(() => {
      // A real handle, in the storage that needs no dialog.
      globalThis.handle = () =>
        navigator.storage.getDirectory().then((root) =>
          root.getFileHandle("own.funscript", { create: true })
        );
      globalThis.showOpenFilePicker = async () => [await handle()];
    });
    await visit(page, `${app.url}/editor`);
    const write = (script) =>
      page.evaluate(async (text) => {
        const stream = await (await handle()).createWritable();
        await stream.write(text);
        await stream.close();
      }, JSON.stringify(script));
    const read = async () =>
      pairs(
        JSON.parse(await page.evaluate(async () => (await (await handle()).getFile()).text()))
          .actions,
      );
    await write({ actions: actions("0:0") });
    await button(page, "Open…").click();
    await page.getByRole("heading", { name: "own" }).waitFor();
    await press(page, "Digit3 Control+KeyS");
    await page.getByText("Saved own.funscript.").waitFor();
    assert.equal(await read(), "0:30");

    await write({ actions: actions("0:99") });
    for (const [answer, expected] of [["dismiss", "0:99"], ["accept", "0:40"]]) {
      const asked = page.waitForEvent("dialog").then((dialog) => {
        assert.match(dialog.message(), /own.funscript has changed/);
        return dialog[answer]();
      });
      await Promise.all([asked, press(page, "Digit4 Control+KeyS")]);
      if (answer === "accept") await page.getByText("Saved own.funscript.").waitFor();
      assert.equal(await read(), expected);
    }
    await page.close();
  });

  await t.step("a JSON file of another format is not saved in place", async () => {
    const page = await browser.newPage();
    await page.addInitScript(() => {
      globalThis.showOpenFilePicker = async () => {
        const root = await navigator.storage.getDirectory();
        const handle = await root.getFileHandle("raw.json", { create: true });
        const stream = await handle.createWritable();
        await stream.write('[{"at":0,"pos":10,"spd":50},{"at":900,"pos":90,"spd":50}]');
        await stream.close();
        return [handle];
      };
    });
    await visit(page, `${app.url}/editor`);
    await button(page, "Open…").click();
    await page.getByRole("heading", { name: "raw" }).waitFor();
    await button(page, "Save…").click();
    await button(page, "Save to a file…").waitFor();
    assert.equal(await button(page, "Save in place").count(), 0);
    await page.close();
  });

  await t.step("the axis of a script without a stroke does not become its stroke", async () => {
    const page = await browser.newPage();
    await visit(page, `${app.url}/editor`);
    const axes = [{ id: "R0", actions: actions("0:5 500:95") }];
    await openScript(page, { actions: [], axes });
    const saved = await downloaded(page);
    assert.deepEqual([saved.actions, saved.axes, saved.channel], [[], axes, undefined]);
    await page.close();
  });

  await t.step("a file that cannot be used is named, and the open script stays", async () => {
    const page = await browser.newPage();
    await visit(page, `${app.url}/editor`);
    await openScript(page, { actions: actions("0:5"), own: "kept" });
    for (
      const [files, message] of [
        [[new File(["<html>"], "page.funscript")], "page.funscript: This is a web page"],
        [
          ["a", "b"].map((name) => scriptFile(`${name}.funscript`, { actions: [] })),
          "hold 2 scripts",
        ],
        [[new File(["no video"], "broken.mp4")], "cannot play broken.mp4"],
      ]
    ) {
      await page.locator("input[type=file]").setInputFiles(await Promise.all(files.map(inputFile)));
      await page.getByRole("alert").getByText(message).waitFor();
    }
    await press(page, "ArrowRight Digit9");
    const { actions: list, own } = await downloaded(page);
    assert.deepEqual([pairs(list), own], ["0:5 33:90", "kept"]);
    await page.close();
  });
});
