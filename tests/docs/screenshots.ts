// `deno task screenshots`: retakes the pictures in docs/images/ from the demo, whose samples are
// generated. It needs Chromium and ffmpeg.
import type { Page } from "playwright-core";
import { until } from "../support/app.ts";
import { button, launchBrowser, link, visit } from "../support/browser.ts";
import { graphOf } from "../support/editor.ts";
import { closeDevices, devicePanel, openDevices } from "../support/player.ts";
import { ROOT, spawnServer, taskCommand } from "../support/server_process.ts";

const FOLDER = `${ROOT}/docs/images`;
/** 256 colours make a file a fraction of the size, and text stays sharp without dithering. */
const TO_PALETTE = "split[a][b];[a]palettegen[colours];[b][colours]paletteuse=dither=none";

async function save(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  const picture = await page.screenshot({ animations: "disabled" });
  const ffmpeg = new Deno.Command("ffmpeg", {
    args: ["-v", "error", "-y", "-i", "-", "-vf", TO_PALETTE, `${FOLDER}/${name}.png`],
    stdin: "piped",
  }).spawn();
  await new Blob([Uint8Array.from(picture)]).stream().pipeTo(ffmpeg.stdin);
  if (!(await ffmpeg.status).success) throw new Error(`ffmpeg could not write ${name}.png.`);
  console.log(`docs/images/${name}.png`);
}

/** Runs in the page. The editor's heatmap is its last canvas, and comes from a worker. */
function isHeatmapPainted(): boolean {
  const canvas = [...document.querySelectorAll("canvas")].at(-1)!;
  const { data } = canvas.getContext("2d")!.getImageData(0, canvas.height / 2, canvas.width, 1);
  return data.some((value, index) => index % 4 === 0 && value > 200 && data[index + 2] < 60);
}

async function takeScreenshots(page: Page, demoOutput: string): Promise<void> {
  const signIn = /http:\S+sign-in\S+/.exec(demoOutput)![0];
  const connectionKey = /with the key (\w+)/.exec(demoOutput)![1];

  await until("the library is read", async () => {
    await visit(page, signIn);
    return await page.getByText("2:00").count() >= 6;
  });
  await save(page, "library");

  await openDevices(page);
  await page.getByLabel("Connection key").fill(connectionKey);
  await save(page, "devices");
  await button(page, "Connect").click();
  await devicePanel(page).getByText("Connected", { exact: true }).waitFor();
  await closeDevices(page);

  await page.getByRole("link", { name: "Harbour" }).click();
  await page.getByText("/ 2:00").waitFor();
  await page.locator("video").evaluate((video: HTMLVideoElement) => video.currentTime = 42);
  await button(page, "Play").click();
  await page.waitForFunction(() => document.querySelector("video")!.currentTime > 44);
  await save(page, "player");

  await link(page, "Open in the editor").click();
  await graphOf(page).waitFor();
  await page.waitForFunction(() => (document.querySelector("video")?.readyState ?? 0) >= 2);
  await page.waitForFunction(isHeatmapPainted);
  await save(page, "editor");
}

Deno.mkdirSync(FOLDER, { recursive: true });
const demo = await spawnServer({}, taskCommand("demo"));
try {
  await using browser = await launchBrowser();
  const page = await browser.newPage({
    viewport: { width: 1280, height: 760 },
    colorScheme: "dark",
  });
  await takeScreenshots(page, demo.output());
} finally {
  await demo.kill("SIGTERM");
}
