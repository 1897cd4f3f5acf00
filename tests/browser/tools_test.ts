import assert from "node:assert/strict";
import { startApp, tempFolder, until } from "../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  inputFile,
  launchBrowser,
  visit,
} from "../support/browser.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";
import { textsIn } from "../support/zip.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(41) });
const choose = async (page, ...files) =>
  page.getByLabel("Choose scripts").setInputFiles(await Promise.all(files.map(inputFile)));

let app;
let browser;
let id;
Deno.test.beforeAll(async () => {
  app = await startApp();
  id = (await app.upload(CLIP)).id;
});
Deno.test.beforeEach(async () => {
  browser = await launchBrowser();
});
Deno.test.afterEach(() => browser[Symbol.asyncDispose]());
Deno.test.afterAll(() => app[Symbol.asyncDispose]());

/** Whether the element lies within the window, with nothing of another part of the page over it. */
function isInView(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const part = element.closest("section");
  const isOnTop = (y) => part.contains(document.elementFromPoint((left + right) / 2, y));
  return isOnTop(top + 1) && isOnTop(bottom - 1);
}

browserTest(
  "a tool's preview and main button stay in view, and cover no focused field",
  async () => {
    const tools = [
      [`/convert?script=${id}&step=fill&step=trim&step=remap`, "Convert", "Heatmap after"],
      [
        `/restim?script=${id}&restLevel=0.5&pulseWidthMin=0.2`,
        "Download zip",
        "The alpha and beta path",
      ],
      ["/generate?step=tween&step=tween", "Download", "Heatmap: position in the script"],
    ];
    for (const viewport of [{ width: 1366, height: 768 }, { width: 390, height: 844 }]) {
      const page = await browser.newPage({ viewport });
      for (const [path, main, picture] of tools) {
        await visit(page, app.url + path);
        // Handles, because a locator would search the page again for every field.
        const pinned = [
          await button(page, main).elementHandle(),
          await page.getByLabel(picture).elementHandle(),
        ];
        const assertInView = async (...others) => {
          const seen = await Promise.all(
            [...pinned, ...others].map((part) => part.evaluate(isInView)),
          );
          assert.ok(seen.every(Boolean), `${path} at ${viewport.width} px. In view: ${seen}`);
        };
        await assertInView();
        const fields = await page.locator("main input[type=text]:visible").elementHandles();
        assert.ok(fields.length > 5);
        for (const field of [...fields, ...fields.toReversed()]) {
          await field.focus();
          await assertInView(field);
        }
      }
    }
  },
);

browserTest("converting leaves the settings where they are", async () => {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await visit(page, `${app.url}/convert?script=${id}&step=halve`);
  const { x, y } = await button(page, "Convert").boundingBox();
  await downloadFrom(page, () => page.mouse.click(x + 10, y + 10));
  await page.getByText("Converted 1 script").waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  assert.equal(await page.evaluate(() => scrollY), 0);
});

browserTest("a download is named as a variant, with and without JavaScript", async () => {
  const convert = async (page) => {
    await choose(page, CLIP);
    return (await downloadFrom(page, () => button(page, "Convert").click())).name;
  };
  const page = await browser.newPage();
  await visit(page, `${app.url}/convert?step=halve`);
  await page.getByLabel("Variant name").fill("Part 2");
  await page.getByRole("alert").getByText("no part number").waitFor();
  await button(page, "Name it “half speed”").click();
  assert.equal(await convert(page), "clip (half speed).funscript");

  await page.waitForURL(/variant=half/);
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(page.url());
  await button(plain, "Add Stroke range").click();
  await plain.getByLabel("Lowest position").waitFor();
  assert.equal(await convert(plain), "clip (half speed).funscript");

  await button(page, "Add Speed limit").click();
  await page.getByLabel("Top speed").fill("0");
  await page.getByText("Speed limit › Top speed: Must be a number").waitFor();
});

browserTest("a video in a chosen folder shows that a name has no axis suffix", async () => {
  using folder = tempFolder();
  for (const name of ["Warm.funscript", "Warm.Up.funscript", "Warm.Up.mp4"]) {
    Deno.writeTextFileSync(`${folder.path}/${name}`, await CLIP.text());
  }
  const page = await browser.newPage();
  const namesFrom = async (path, main) => {
    await visit(page, app.url + path);
    await page.getByLabel("Choose a folder").setInputFiles(folder.path);
    await page.getByText("Now: 2 scripts").waitFor();
    const { bytes } = await downloadFrom(page, () => button(page, main).click());
    return Object.keys(textsIn(bytes)).flatMap((name) => name.split("/").slice(1)).sort();
  };
  assert.deepEqual(await namesFrom("/convert?variant=slow", "Convert"), [
    "Warm (slow).funscript",
    "Warm.Up (slow).funscript",
  ]);
  assert.deepEqual(await namesFrom("/restim?outputs=alpha", "Download zip"), [
    "Warm.Up.alpha.funscript",
    "Warm.alpha.funscript",
  ]);
});

browserTest("leaving a tool ends its workers and requests, and frees its downloads", async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const { createObjectURL, revokeObjectURL } = URL;
    const held = globalThis.heldUrls = new Set();
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      held.add(url);
      return url;
    };
    URL.revokeObjectURL = (url) => {
      held.delete(url);
      revokeObjectURL(url);
    };
  });
  const heldUrls = () => page.evaluate(() => globalThis.heldUrls.size);
  const converters = () => page.workers().filter((worker) => !worker.url().includes("timer"));
  const leave = async () => {
    await page.evaluate(() => globalThis.isSameDocument = true);
    await page.getByRole("link", { name: "Catalog", exact: true }).click();
    await page.waitForURL(`${app.url}/`);
    assert.ok(await page.evaluate(() => globalThis.isSameDocument));
  };

  const tools = [["/convert", "Convert"], ["/restim", "Download zip"], ["/generate", "Download"]];
  for (const [path, main] of tools) {
    await visit(page, `${app.url}${path}?script=${id}`);
    await downloadFrom(page, () => button(page, main).click());
    assert.equal(await heldUrls(), 1);
    assert.equal(converters().length > 0, path !== "/generate");
    await leave();
    await until(`${path} holds nothing`, async () => !converters().length && !await heldUrls());
  }

  const unanswered = /\/original|\/api\/uploads/;
  await page.route(unanswered, () => {});
  const assertAborts = async (start) => {
    await Promise.all([page.waitForRequest(unanswered), start()]);
    const failed = page.waitForEvent("requestfailed", (request) => unanswered.test(request.url()));
    await Promise.all([failed, leave()]);
  };
  await assertAborts(() => visit(page, `${app.url}/convert?script=${id}`));
  await visit(page, `${app.url}/upload`);
  await choose(page, CLIP);
  await assertAborts(() => button(page, "Upload").click());
});
