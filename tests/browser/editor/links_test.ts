import assert from "node:assert/strict";
import { until } from "../../support/app.ts";
import { browserTest, button, inputFile, launchBrowser, visit } from "../../support/browser.ts";
import { downloaded, edited, graphOf, playheadMs, press } from "../../support/editor.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { startLibrary } from "../../support/media.ts";
import { violations } from "../../support/pages.ts";
import { connectHandy } from "../../support/player.ts";
import { actions, FIXTURES, scriptFile, zigzag } from "../../support/scripts.ts";

browserTest("the ways into the editor", async (t) => {
  await using handy = new HandySimulator({ delayMs: 5, jitterMs: 3 });
  await using app = await startLibrary({
    "clip.mp4": Deno.readFileSync(`${FIXTURES}/frames/variable-rate.mp4`),
    "clip.funscript": JSON.stringify({ actions: actions("1000:0 2000:100") }),
  }, handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  async function follow() {
    await page.getByRole("link", { name: "Open in the editor" }).click();
    await page.getByText(/^Nearest/).waitFor();
  }

  await t.step("a script's page names its findings, and loads no editor code", async () => {
    const script = { actions: actions("0:0 100:100 20000:0") };
    const { id, url } = await app.upload(scriptFile("a.funscript", script));
    const textOf = async (path) => (await app.request(path)).text;
    assert.match(await textOf(`/scripts/${id}`), /The Handy: too fast \(1\), long crawl \(1\)\./);
    assert.match(await textOf(`/scripts/${id}?step=limit`), /The Handy: long crawl \(1\)\./);

    const loaded = [];
    page.on("request", (request) => loaded.push(new URL(request.url()).pathname));
    const hasEditorCode = async () => {
      const texts = await Promise.all(loaded.filter((path) => path.endsWith(".js")).map(textOf));
      return texts.some((text) => /Repeat stroke|Outlasts the video/.test(text));
    };
    await visit(page, `${url}?t=12`);
    await page.getByText("0:12", { exact: true }).waitFor();
    assert.equal(await hasEditorCode(), false);
    await follow();
    assert.equal(await hasEditorCode(), true);
    assert.equal(await playheadMs(page), 12_000);
    assert.equal(await edited(page), "0:0 100:100 20000:0");
  });

  await t.step("every tab and sheet passes axe", async () => {
    await press(page, "KeyC KeyB KeyN");
    for (const name of ["Steps", "Checks", "Marks", "Details", "Setup"]) {
      await page.getByRole("tab", { name }).click();
      assert.deepEqual(await violations(page), [], name);
    }
    for (const key of ["F1", "Control+KeyS"]) {
      await press(page, key);
      assert.deepEqual(await violations(page), [], key);
    }
    await press(page, "Escape Control+KeyZ*2");
  });

  await t.step("the generator hands its pattern over", async () => {
    await visit(page, `${app.url}/generate?step=tween:from=10,to=60`);
    await follow();
    const positions = (await downloaded(page)).actions.map(({ pos }) => pos);
    assert.deepEqual([Math.min(...positions), Math.max(...positions)], [10, 60]);
  });

  await t.step(
    "a library video opens with its script and real frames, for the admin alone",
    async () => {
      await visit(page, `${app.url}/admin/sign-in?token=secret`);
      const { items: [{ id }] } = await (await page.request.get(`${app.url}/api/library`)).json();
      assert.equal((await app.request(`/library/${id}/editor`)).status, 401);
      await visit(page, `${app.url}/library/${id}`);
      await follow();
      await press(page, "ArrowRight*2 Digit5");
      await page.getByText("Unsaved").waitFor();
      assert.equal(await edited(page), "70:50 1000:0 2000:100");
    },
  );

  await t.step("the file of another axis does not drive the stroke", async () => {
    await visit(page, `${app.url}/editor`);
    await connectHandy(page, handy);
    const choose = async (name) =>
      page.locator("input[type=file]").setInputFiles(
        await inputFile(scriptFile(name, { actions: zigzag(99) })),
      );
    await choose("a.twist.funscript");
    await page.getByText("this is a twist axis").waitFor();
    await button(page, "Play").click();
    await until("it has played a while", async () => await playheadMs(page) > 1200);
    assert.equal(handy.count("PUT /hssp/play"), 0);
    await button(page, "Save…").click();
    await button(page, "Save as a new catalog entry").click();
    await page.getByText("Saved to the catalog.").waitFor();
    await button(page, "50").click();
    const editedMs = await playheadMs(page);
    await until("the edit is due", async () => await playheadMs(page) > editedMs + 2000);
    assert.equal(handy.count("PUT /hssp/play"), 0);
    await button(page, "Undo").click();
    await choose("a.funscript");
    await until("the device has the script", () => handy.device.points.length);
    await graphOf(page).hover();
    await page.keyboard.down("KeyQ");
    await until("a take has run a while", async () => await playheadMs(page) > 1500);
    await page.keyboard.up("KeyQ");
    assert.equal(handy.count("PUT /hssp/play"), 0);
    await button(page, "Play").click();
    await until("the device plays a stroke script", () => handy.device.playing);
  });
});
