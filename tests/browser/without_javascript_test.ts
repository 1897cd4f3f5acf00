import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";
import { browserTest, button, downloadFrom, inputFile, launchBrowser } from "../support/browser.ts";
import { actions, scriptFile } from "../support/scripts.ts";

const FILE = scriptFile("clip.funscript", {
  actions: actions("0:130 500:0 1000:100 1500:0 2000:100 2500:0"),
});

browserTest("without JavaScript a script can be uploaded, seen and downloaded", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${app.url}/upload`);
  await page.getByLabel("Choose").first().setInputFiles(await inputFile(FILE));
  await button(page, "Upload").click();
  await page.getByRole("status").getByText("Clamped 1 position").waitFor();
  assert.ok(await page.getByAltText("Heatmap of the script").isVisible());
  await page.getByRole("link", { name: "Half speed", exact: true }).click();
  const csv = await downloadFrom(
    page,
    () => page.getByRole("link", { name: "This version: Handy CSV" }).click(),
  );
  assert.equal(csv.text, "#Scriptdeck\n0,100\n1000,0\n2000,100\n2500,0\n");
});

for (const javaScriptEnabled of [false, true]) {
  browserTest(
    `the converter gives the same file with JavaScript ${javaScriptEnabled ? "on" : "off"}`,
    async () => {
      await using app = await startApp();
      await using browser = await launchBrowser();
      const page = await browser.newPage({ javaScriptEnabled });
      let posts = 0;
      page.on("request", (request) => request.method() === "POST" && posts++);
      await page.goto(`${app.url}/convert`);
      await button(page, "Add Half speed").click();
      await page.getByLabel("Keep the first downstroke").check();
      await page.getByLabel("Save as").selectOption("csv");
      await page.getByLabel("Choose").first().setInputFiles(await inputFile(FILE));
      const csv = await downloadFrom(page, () => button(page, "Convert").click());
      assert.deepEqual([csv.name, csv.text], [
        "clip.csv",
        "#Scriptdeck\n0,100\n500,0\n1500,100\n2500,0\n",
      ]);
      assert.equal(posts, javaScriptEnabled ? 0 : 1);
    },
  );
}
