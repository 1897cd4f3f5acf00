import assert from "node:assert/strict";
import { startApp, until } from "../../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  follow,
  launchBrowser,
  link,
  pageIs,
  VIDEO,
  visit,
} from "../../support/browser.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

/** The catalog with a few scripts. `isSameLoad` tells whether the tab has done a full load since. */
async function openCatalog(count = 1) {
  const app = await startApp({ RATE_LIMIT: "0", ADMIN_TOKEN: "secret" });
  const browser = await launchBrowser();
  const entries = [];
  for (let i = 0; i < count; i++) {
    entries.push(await app.upload(scriptFile(`Clip ${i}.funscript`, { actions: zigzag(200 + i) })));
  }
  const page = await browser.newPage({ viewport: { width: 1280, height: 500 } });
  await visit(page, app.url);
  await page.evaluate(() => globalThis.marked = true);
  return {
    app,
    page,
    entries,
    errors: browser.errors,
    isSameLoad: () => page.evaluate(() => globalThis.marked === true),
    async [Symbol.asyncDispose]() {
      await using _app = app;
      await browser[Symbol.asyncDispose]();
    },
  };
}

const scrollOf = (page) => page.evaluate(() => Math.round(scrollY));

browserTest(
  "links, Back and Forward keep the title, the scroll position and the focus as a load does",
  async () => {
    await using catalog = await openCatalog(18);
    const { page, app, entries } = catalog;
    await link(page, "Clip 0").scrollIntoViewIfNeeded();
    const top = await scrollOf(page);
    assert.ok(top > 300);
    await follow(page, link(page, "Clip 0"), "Clip 0");
    assert.equal(page.url(), entries[0].url);
    assert.equal(await scrollOf(page), 0);
    assert.equal(
      await page.locator("meta[property='og:url']").getAttribute("content"),
      entries[0].url,
    );
    await page.keyboard.press("Tab");
    assert.equal(await page.evaluate(() => document.activeElement.textContent), "Skip to content");

    await page.evaluate(() => scrollTo(0, 120));
    await page.goBack();
    await pageIs(page, "Catalog");
    assert.equal(await scrollOf(page), top);
    assert.equal(await page.locator("meta[property]").count(), 0);
    assert.equal(await link(page, "Catalog").getAttribute("aria-current"), "page");
    await page.goForward();
    await pageIs(page, "Clip 0");
    assert.equal(await scrollOf(page), 120);

    // A page that rewrites its own address, and a fragment, are still that page.
    await link(page, "Half speed").click();
    await page.waitForURL(/step=halve/);
    await page.evaluate(() => document.querySelector("a[href='#main']").click());
    await page.goBack();
    await page.goBack();
    await pageIs(page, "Catalog");
    assert.equal(page.url(), `${app.url}/`);
    assert.ok(await catalog.isSameLoad());
  },
);

browserTest("forms, redirects, error pages and downloads need no load", async () => {
  await using catalog = await openCatalog(2);
  const { page, app, entries } = catalog;
  await page.getByRole("searchbox").fill("Clip 1");
  await page.keyboard.press("Enter");
  await link(page, "Clip 0").waitFor({ state: "detached" });
  assert.match(page.url(), /\?q=Clip\+1/);
  assert.doesNotMatch(page.url() + await page.locator("main").innerHTML(), /fresh-partial/);

  await follow(page, link(page, "Admin"), "Admin");
  await page.getByLabel("Admin token").fill("secret");
  await button(page, "Sign in").click();
  await page.getByText("Signed in as admin").waitFor();

  await follow(page, link(page, "Catalog"), "Catalog");
  await follow(page, link(page, "Clip 1"), "Clip 1");
  const file = await downloadFrom(page, () => link(page, "Half speed: Handy CSV").click());
  assert.match(file.name, /\.csv$/);

  await follow(page, link(page, "Catalog"), "Catalog");
  await app.request(`/api/scripts/${entries[0].id}`, {
    method: "DELETE",
    headers: { Authorization: "Bearer secret" },
  });
  await link(page, "Clip 0").click();
  await page.getByRole("heading", { name: "Not found" }).waitFor();
  assert.equal(page.url(), entries[0].url);
  assert.ok(await catalog.isSameLoad());
});

browserTest("a failed fetch, or a server that was updated, falls back to a full load", async () => {
  await using catalog = await openCatalog();
  const { page, errors } = catalog;
  await page.route(/fresh-partial=true/, (route) => route.abort(), { times: 1 });
  await follow(page, link(page, "Play"), "Play");
  assert.ok(!await catalog.isSameLoad());
  assert.match(errors.pop(), /ERR_FAILED/);

  await visit(page, page.url());
  await page.evaluate(() => {
    globalThis.marked = true;
    document.querySelector("script[data-build]").dataset.build = "older";
  });
  await follow(page, link(page, "Catalog"), "Catalog");
  assert.ok(!await catalog.isSameLoad());
});

browserTest("a page with unsaved work is asked before a link or Back leaves it", async () => {
  await using catalog = await openCatalog();
  const { page, app } = catalog;
  await follow(page, link(page, "Play"), "Play");
  await page.evaluate(() => addEventListener("beforeunload", (event) => event.preventDefault()));
  let questions = 0;
  page.on("dialog", (dialog) => ++questions < 3 ? dialog.dismiss() : dialog.accept());
  await link(page, "Catalog").click();
  await page.evaluate(() => history.back());
  await until("Back is undone", () => questions === 2 && page.url() === `${app.url}/play`);
  assert.equal(await page.title(), "Play · Scriptdeck");
  await page.evaluate(() => history.back());
  await pageIs(page, "Catalog");
});

browserTest("200 navigations leave no worker, listener, element or object URL behind", async () => {
  await using catalog = await openCatalog();
  const { page, entries: [{ id }] } = catalog;
  await page.evaluate(() => {
    const { createObjectURL, revokeObjectURL } = URL;
    globalThis.objectUrls = new Set();
    URL.createObjectURL = (blob) => [...objectUrls.add(createObjectURL(blob))].at(-1);
    URL.revokeObjectURL = (url) => (objectUrls.delete(url), revokeObjectURL(url));
  });
  const paths = [
    `/scripts/${id}`,
    "/play",
    `/convert?script=${id}`,
    `/restim?script=${id}`,
    "/generate",
    "/upload",
    "/device",
    "/mine",
    "/admin",
    "/",
  ];
  const go = (path) =>
    page.evaluate(async (path) => {
      const before = document.querySelector("main");
      const link = Object.assign(document.createElement("a"), { href: path });
      before.append(link);
      link.click();
      while (before.isConnected) await new Promise((done) => setTimeout(done, 2));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    }, path);
  const devTools = await page.context().newCDPSession(page);
  await page.evaluate(
    (bytes) => void (globalThis.clip = new File([bytes], "a.webm")),
    Deno.readFileSync(VIDEO),
  );
  async function round() {
    for (const path of paths) {
      await go(path);
      if (path !== "/play" && !path.startsWith("/scripts")) continue;
      await page.evaluate(async () => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(clip);
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
        while (!document.querySelector("video").duration) {
          await new Promise((done) => setTimeout(done, 2));
        }
      });
    }
  }
  async function holdings() {
    await devTools.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await devTools.send("Memory.getDOMCounters");
    const urls = await page.evaluate(() => objectUrls.size);
    return { nodes, jsEventListeners, objectUrls: urls, workers: page.workers().length };
  }
  await round();
  await until("only the timers' worker is left", () => page.workers().length <= 1);
  const before = await holdings();
  for (let i = 0; i < 20; i++) await round();
  let after;
  const isNoMore = async () => {
    after = await holdings();
    return Object.keys(before).every((kind) => after[kind] <= before[kind]);
  };
  await until("all is released", isNoMore).catch(() => assert.deepEqual(after, before));
  assert.equal(after.objectUrls, 0);
  assert.ok(await catalog.isSameLoad());
});

browserTest("a form is never sent twice unasked, and Back gives back what was typed", async () => {
  await using catalog = await openCatalog();
  const { page } = catalog;
  await page.getByRole("searchbox").fill("half typed");
  await follow(page, link(page, "Admin"), "Admin");
  let posts = 0;
  await page.route(/sign-in/, (route) => {
    posts++;
    route.fulfill({ status: 504, contentType: "text/html", body: "<h1>Gateway timeout</h1>" });
  });
  await page.getByLabel("Admin token").fill("secret");
  const asked = page.waitForEvent("dialog");
  await button(page, "Sign in").click({ noWaitAfter: true });
  await (await asked).dismiss();
  assert.equal(await page.getByLabel("Admin token").inputValue(), "secret");
  await page.goBack();
  await pageIs(page, "Catalog");
  assert.equal(await page.getByRole("searchbox").inputValue(), "half typed");
  assert.equal(posts, 1);
});
