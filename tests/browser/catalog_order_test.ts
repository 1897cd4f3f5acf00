import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import { startApp } from "../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  inputFile,
  launchBrowser,
  visit,
} from "../support/browser.ts";
import { titlesFound } from "../support/catalog.ts";
import { settle, violations } from "../support/pages.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const clip = (name, count) => scriptFile(`${name}.funscript`, { actions: zigzag(count) });

for (const javaScriptEnabled of [false, true]) {
  const mode = `${javaScriptEnabled ? "with" : "without"} JavaScript`;
  const open = (page, url) => javaScriptEnabled ? visit(page, url) : page.goto(url);

  browserTest(`${mode}: add samples, then tag, download and delete a selection`, async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const page = await browser.newPage({ javaScriptEnabled });
    await open(page, app.url);
    await button(page, "Add a few samples").click();
    await page.getByLabel("Select Orbit").waitFor();
    assert.equal(await button(page, "Delete").isVisible(), false);
    await page.getByLabel("Select Slow tide").check();
    await button(page, "Clear the selection").click();
    assert.equal(await button(page, "Delete").isVisible(), false);
    await page.getByLabel("Select Orbit").check();
    await page.getByLabel("Select Intervals").check();
    const zip = await downloadFrom(page, () => button(page, "Download zip").click());
    assert.deepEqual(Object.keys(unzipSync(zip.bytes)), ["Intervals.funscript", "Orbit.funscript"]);

    await button(page, "Add tags").click();
    await page.getByRole("alert").getByText("Type the tags").waitFor();
    await page.getByRole("textbox", { name: "Tags" }).fill("chosen");
    await button(page, "Add tags").click();
    await page.getByText("Changed 2 scripts.").waitFor();
    await link(page, "chosen · 2").click();
    await page.getByLabel("Remove the filter chosen").waitFor();
    await page.getByLabel("Select all that match").check();
    await button(page, "Delete").click();
    await button(page, "Delete 2 scripts").click();
    await page.getByText("Deleted 2 scripts.").waitFor();
    assert.deepEqual(await titlesFound(app, ""), ["Rising waves", "Slow tide"]);
  });

  browserTest(`${mode}: credit a script, replace its files and restore the old ones`, async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const page = await browser.newPage({ javaScriptEnabled });
    await open(page, `${app.url}/upload`);
    await page.getByLabel("Choose scripts").setInputFiles(await inputFile(clip("clip", 21)));
    await page.getByText("Description and credits").click();
    await page.getByLabel("Description", { exact: true }).fill("Two\nlines");
    await button(page, "Upload").click();
    await link(page, "Edit").click();
    assert.equal(await page.locator("textarea").inputValue(), "Two\nlines");
    await page.getByLabel("Creator").fill("Someone");
    await button(page, "Save").click();
    await page.getByText("By Someone").waitFor();
    await link(page, "Edit").click();

    await page.getByLabel("New files").setInputFiles(
      await inputFile(new File(["{"], "cut.funscript")),
    );
    await page.getByLabel("Note").fill("Longer");
    await button(page, "Replace the files").click();
    await page.getByRole("alert").getByText("invalid JSON").waitFor();
    await page.getByLabel("New files").setInputFiles(await inputFile(clip("clip", 41)));
    await button(page, "Replace the files").click();
    await link(page, "0:10 to 0:20").waitFor();
    await page.getByText("Revision 2 (newest): Longer").waitFor();
    await button(page, "Restore revision 1").click();
    await page.getByText("now shows revision 3").waitFor();

    await link(page, "Revision 2").click();
    await page.getByText("This is revision 2.").waitFor();
    const { text } = await downloadFrom(page, () => link(page, "Full speed: Funscript").click());
    const { actions, metadata } = JSON.parse(text);
    assert.deepEqual([actions.length, metadata.creator], [41, "Someone"]);
    await link(page, "More steps and formats").click();
    const converted = await downloadFrom(page, () => button(page, "Convert").click());
    assert.equal(converted.text, text);
  });
}

browserTest("a selection, the duplicates and their confirmation have no violation", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  for (const name of ["one", "two"]) await app.upload(clip(name, 9));
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 360, height: 900 } });
  await settle(page, `${app.url}/admin/sign-in?token=secret`);
  await page.getByLabel("Select one").check();
  assert.deepEqual(await violations(page), []);

  await settle(page, `${app.url}/admin`);
  await link(page, "Duplicates").click();
  await page.getByRole("heading", { name: "1 group" }).waitFor();
  assert.deepEqual(await violations(page), []);
  await page.reload();
  await button(page, "Keep the suggested one of each").click();
  await page.getByRole("heading", { name: "Delete 1 script?" }).waitFor();
  assert.deepEqual(await violations(page), []);
  await page.locator("header details").evaluateAll((menus) =>
    menus.forEach((menu) => menu.open = false)
  );
  await button(page, "Delete 1 script").click();
  await page.getByRole("heading", { name: "No duplicates" }).waitFor();
  assert.deepEqual(await titlesFound(app, ""), ["one"]);
});
