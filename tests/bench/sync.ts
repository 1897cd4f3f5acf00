import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { VIDEO } from "../support/browser.ts";
import { percentile } from "../support/percentile.ts";
import { connectHandy, openDevices, openPlayer, syncError } from "../support/player.ts";
import { zigzag } from "../support/scripts.ts";
import { ms, type Row, within } from "./report.ts";

const SESSIONS = 5, ROUNDS = 4, READINGS = 7;

/** Chromium's time steps by about 10 ms here, so one reading would measure mostly that. */
async function steadyError(page, handy): Promise<number> {
  const errors = [];
  for (let i = 0; i < READINGS; i++) errors.push(await syncError(page, handy));
  return errors.some(Number.isNaN) ? NaN : percentile(errors, 50);
}

/** Runs in the page: feeds the video through Media Source, so that it can be starved for real. */
async function installStall(bytes: number[]) {
  const video = document.querySelector("video")!;
  const event = (target, type) =>
    new Promise((done) => target.addEventListener(type, done, { once: true }));
  const source = new MediaSource();
  video.src = URL.createObjectURL(source);
  await event(source, "sourceopen");
  const buffer = source.addSourceBuffer('video/webm; codecs="vp9,opus"');
  const fill = () => (buffer.appendBuffer(new Uint8Array(bytes)), event(buffer, "updateend"));
  await fill();
  globalThis.stall = async () => {
    buffer.remove(video.currentTime + 1, Infinity);
    await event(video, "waiting");
    await new Promise((done) => setTimeout(done, 400));
    await Promise.all([fill(), event(video, "playing")]);
  };
}

/** Device time minus media time, one second after each event. Each session measures the clock anew. */
export default async function* (): AsyncGenerator<Row> {
  const random = seededRandom(1);
  const errors = { play: [], seek: [], stall: [], "rate change": [] };
  const withMean = [];
  await using player = await openPlayer({ actions: zigzag(600) }, {
    delayMs: 80,
    jitterMs: 40,
    skewMs: 7000,
  });
  const { page, handy } = player;
  const video = page.locator("video");
  await page.evaluate(installStall, [...Deno.readFileSync(VIDEO)]);

  for (let session = 0; session < SESSIONS; session++) {
    await connectHandy(page, handy);
    await openDevices(page);
    const [estimate, mean] = (await page.locator("details dd").allTextContents()).map(parseFloat);
    const measure = async (kind, act) => {
      await act();
      await sleep(1000);
      const error = await steadyError(page, handy);
      // A device that is not playing yet counts as infinitely wrong.
      errors[kind].push(Number.isNaN(error) ? Infinity : Math.abs(error));
      // The mean would have put the device off by exactly the difference between the two offsets.
      withMean.push(Number.isNaN(error) ? Infinity : Math.abs(error + estimate - mean));
      await sleep(300);
    };
    for (let round = 0; round < ROUNDS; round++) {
      await video.evaluate((v) => v.pause());
      await sleep(800);
      await measure("play", () => video.evaluate((v) => void v.play()));
      await measure("seek", () => video.evaluate((v, to) => v.currentTime = to, 90 * random()));
      await measure("stall", () => page.evaluate(() => stall()));
      await measure(
        "rate change",
        () => video.evaluate((v, rate) => v.playbackRate = rate, [1.5, 0.5, 2, 1][round]),
      );
    }
    await video.evaluate((v) => v.pause());
    await page.getByRole("button", { name: "Disconnect" }).click();
    // Five connections in a row would pass the service's rate limit.
    await sleep(8000);
  }

  for (const [kind, values] of Object.entries(errors)) {
    yield [
      `After a ${kind}, median and worst of ${values.length}`,
      `${ms(percentile(values, 50))}, ${ms(Math.max(...values))}`,
    ];
  }
  const all = Object.values(errors).flat();
  yield within(`All ${all.length}, 95th percentile`, percentile(all, 95), 10);
  yield ["The same run with the documented mean as the offset", ms(percentile(withMean, 95))];
}
