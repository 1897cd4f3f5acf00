import { gzipSync } from "node:zlib";
import { startApp } from "../support/app.ts";
import { launchBrowser } from "../support/browser.ts";
import { everyPage, layoutShift, settle } from "../support/pages.ts";
import { lifelike, scriptFile } from "../support/scripts.ts";
import { percentile } from "../support/percentile.ts";
import { ms, within } from "./report.ts";

function size(work: string, bytes: number, limitKb: number) {
  return [work, `${(bytes / 1000).toFixed(1)} KB`, `≤ ${limitKb} KB`, bytes <= 1000 * limitKb];
}

/** Runs in the page. */
async function timePageChange(href) {
  const link = Object.assign(document.createElement("a"), { href });
  document.querySelector("main").append(link);
  const swapped = new Promise((done) =>
    new MutationObserver(done).observe(document.querySelector("[data-partial=page]"), {
      childList: true,
    })
  );
  const startedAt = performance.now();
  link.click();
  await swapped;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - startedAt;
}

export default async function* pages() {
  await using app = await startApp({ RATE_LIMIT: "0" });
  await using browser = await launchBrowser();
  const { paths, cookie } = await everyPage(app);
  const chapters = Array.from(
    { length: 40 },
    (_, i) => ({ name: `Chapter ${i + 1}`, startTime: 150 * i, endTime: 150 * i + 150 }),
  );
  const { id } = await app.upload(
    scriptFile("long.funscript", { actions: lifelike(23_000), metadata: { chapters } }),
  );

  for (
    const [name, path, limitKb] of [["catalog", "/", 15], ["script page", `/scripts/${id}`, 60]]
  ) {
    const page = await browser.newPage();
    const scripts = new Set<string>();
    page.context().on(
      "request",
      (request) => request.url().endsWith(".js") && scripts.add(new URL(request.url()).pathname),
    );
    await settle(page, app.url + path);
    let bytes = 0;
    for (const script of scripts) bytes += gzipSync((await app.request(script)).bytes).length;
    yield size(`JavaScript before any click, gzipped: ${name}`, bytes, limitKb);
  }
  const html = await app.request(`/scripts/${id}`);
  yield size(
    "HTML of the script page for 23,000 actions and 40 chapters, as sent",
    gzipSync(html.bytes, { level: 2 }).length,
    30,
  );

  const page = await browser.newPage();
  await settle(page, app.url);
  const changes = [];
  for (let round = 0; round < 10; round++) {
    for (const path of [`/scripts/${id}`, "/play", "/convert", "/restim", "/generate", "/"]) {
      changes.push(await page.evaluate(timePageChange, path));
      await page.waitForTimeout(200);
    }
  }
  const median = `; median ${ms(percentile(changes, 50))}`;
  yield within(
    "A page change, from the click to the next frame, 95th percentile of 60",
    percentile(changes, 95),
    100,
    median,
  );

  let score = 0;
  for (const width of [360, 1280]) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    await page.context().addCookies([cookie]);
    for (const path of paths) {
      await settle(page, app.url + path);
      score += (await layoutShift(page)).score;
    }
  }
  yield [
    `Layout shift, summed over ${paths.length} pages at 360 and 1280 px`,
    String(score),
    "0",
    score === 0,
  ];
}
