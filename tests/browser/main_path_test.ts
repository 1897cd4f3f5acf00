import assert from "node:assert/strict";
import { getFunscriptFromString, getHalfSpeedScript } from "../../lib/mod.ts";
import { tempFolder, until } from "../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  inputFile,
  launchBrowser,
  VIDEO,
  visit,
} from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { connectHandy, readVideo, untilInSync } from "../support/player.ts";
import { REAL, scriptFile, zigzag } from "../support/scripts.ts";
import { spawnServer } from "../support/server_process.ts";

async function walkMainPath(file: File, length: string) {
  using data = tempFolder();
  await using handy = new HandySimulator({ delayMs: 10, jitterMs: 5 });
  await using server = await spawnServer({ DATA_DIR: data.path, ...handy.env });
  await using browser = await launchBrowser();
  const script = getFunscriptFromString(await file.text());

  const owner = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await owner.goto(server.url);
  await visit(
    owner,
    server.url +
      await owner.getByRole("link", { name: "Add your first script" }).getAttribute("href"),
  );
  await owner.getByLabel("Choose").first().setInputFiles(await inputFile(file));
  await button(owner, "Upload").click();
  await owner.getByText("Uploaded.").waitFor();
  await owner.getByRole("link", { name: "Catalog" }).click();
  const card = owner.getByRole("listitem").filter({ hasText: length });
  await visit(
    owner,
    server.url + await card.getByRole("link", { name: "Sample title" }).getAttribute("href"),
  );
  await button(owner, "Copy link").click();
  const link = await owner.evaluate(() => navigator.clipboard.readText());

  await using secondBrowser = await launchBrowser();
  const guest = await secondBrowser.newPage();
  const ownRequests = [];
  guest.on(
    "request",
    (request) => request.url().startsWith(server.url) && ownRequests.push(request),
  );
  await visit(guest, link);
  await guest.waitForFunction(() => {
    const canvas = document.querySelector("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, canvas.height >> 1, canvas.width, 1);
    return data.filter((value, i) => i % 4 === 3 && value).length > canvas.width / 2;
  });
  const csv = await downloadFrom(
    guest,
    () => guest.getByRole("link", { name: "Half speed: Handy CSV" }).click(),
  );
  const [header, ...rows] = csv.text.trimEnd().split("\n");
  assert.match(header, /^#/);
  assert.deepEqual(rows, getHalfSpeedScript(script).actions.map(({ at, pos }) => `${at},${pos}`));

  await guest.getByLabel("Choose a video").setInputFiles(VIDEO);
  await connectHandy(guest, handy);
  await until(
    "the device has the script",
    () => handy.device.points.length === script.actions.length,
  );
  assert.equal(handy.count("PUT /hssp/play"), 0);
  await button(guest, "Play").click();
  await untilInSync(guest, handy);
  const heatmap = guest.getByRole("slider", { name: "Heatmap" });
  await heatmap.click();
  await until("the video has moved", async () => (await readVideo(guest)).timeMs > 59_000);
  await untilInSync(guest, handy);
  await button(guest, "Pause").click();
  await until("the device has stopped", () => !handy.device.playing);

  for (const request of ownRequests) {
    assert.equal(request.method(), "GET");
    assert.doesNotMatch(request.url() + JSON.stringify(request.headers()), /demo1234/);
  }
}

browserTest(
  "upload, share, convert and play a generated script",
  () =>
    walkMainPath(
      scriptFile("a.funscript", { metadata: { title: "Sample title" }, actions: zigzag(601) }),
      "5:00",
    ),
);

browserTest("upload, share, convert and play a real 91-minute script", () => {
  const name = "ofs-chapters-bookmarks-91min.funscript";
  return walkMainPath(new File([Deno.readFileSync(`${REAL}/${name}`)], name), "1:30:31");
}, { ignore: !REAL });
