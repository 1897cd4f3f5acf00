import axe from "axe-core";
import { samples } from "../../lib/script/patterns/samples.ts";
import { formOf } from "./app.ts";
import { scriptFile } from "./scripts.ts";

/** Fills the catalog of `app`, and gives the path of every page, in its main states. */
export async function everyPage(app) {
  const headers = { Cookie: `scriptdeck_owner=${"a".repeat(32)}` };
  const ids = [];
  for (const script of samples()) {
    ids.push((await app.upload(scriptFile("sample.funscript", script), {}, headers)).id);
  }
  const id = ids[1];
  const revised = formOf(scriptFile("sample.funscript", samples()[2]), { note: "Mended" });
  await app.request(`/api/scripts/${ids[0]}/file`, { method: "PUT", headers, body: revised });
  return {
    cookie: { name: "scriptdeck_owner", value: "a".repeat(32), url: app.url },
    paths: [
      "/",
      "/?q=none&tag=fast&sort=title",
      "/mine",
      "/upload",
      `/scripts/${id}?added`,
      `/scripts/${ids[3]}?step=halve&t=60`,
      `/scripts/${id}/edit`,
      `/scripts/${id}/unlock`,
      `/scripts/${ids[0]}?revision=1`,
      `/scripts/${ids[0]}/revisions`,
      "/convert",
      `/convert?script=${id}&step=halve&step=-ease&step=trim:start=5`,
      "/restim",
      `/restim?script=${id}`,
      "/generate",
      "/editor",
      `/editor?script=${id}&t=30`,
      "/play",
      "/device",
      "/admin",
      "/admin/sign-in?token=wrong",
      `/scripts/${id}?step=unknown`,
      "/convert?step=limit:maxSpeed=-1",
      "/nowhere",
    ],
  };
}

/** Opens a page, and waits until it has fetched and worked out all that it shows. */
export async function settle(page, url: string) {
  await page.goto(url);
  await page.waitForFunction(() =>
    !document.querySelector(
      "[data-props], img[alt='Heatmap of the script']",
    ) &&
    // Until it is given files, /play has nothing to play.
    (location.pathname === "/play" || !document.querySelector("[aria-label=Play]:disabled")) &&
    !document.body.innerText.includes("Reading…")
  );
  // Not their `finished`, which never resolves for a transition inside something folded.
  await page.waitForFunction(() =>
    document.getAnimations().every((a) => a.playState !== "running")
  );
  await page.evaluate(() =>
    new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  );
}

/** The sum of the page's layout shifts so far, with the elements that moved. */
export function layoutShift(page): Promise<{ score: number; moved: string[] }> {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    const shifts = observer.takeRecords();
    return {
      score: shifts.reduce((sum, { value }) => sum + value, 0),
      moved: shifts.flatMap(({ sources }) =>
        sources.map(({ node }) => (node?.outerHTML ?? node?.textContent ?? "").slice(0, 90))
      ),
    };
  });
}

/** What axe finds on a page with everything unfolded, and whether it scrolls sideways. */
export async function violations(page): Promise<string[]> {
  await page.evaluate(axe.source);
  return await page.evaluate(async () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    const { violations } = await axe.run({ resultTypes: ["violations"] });
    const overflow = document.documentElement.scrollWidth > innerWidth
      ? ["It scrolls sideways."]
      : [];
    return [
      ...overflow,
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`),
    ];
  });
}
