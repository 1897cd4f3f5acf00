import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../app.ts";
import { button, VIDEO, visit } from "../browser.ts";
import { HandySimulator } from "../handy_simulator.ts";
import { startLibrary } from "../media.ts";
import { connectHandy } from "../player.ts";
import { zigzag } from "../scripts.ts";

/** The scripts are longer than their videos, so that a device never stops for want of one. */
export const HARBOUR_SCRIPT = { actions: zigzag(401) };
export const MEADOW_SCRIPT = { actions: zigzag(451) };

const FILES = {
  "Harbour & quay é.webm": Deno.readFileSync(VIDEO),
  "Harbour & quay é.funscript": JSON.stringify(HARBOUR_SCRIPT),
  "walks/Meadow.webm": Deno.readFileSync(VIDEO),
  "walks/Meadow.funscript": JSON.stringify(MEADOW_SCRIPT),
  "Plain.webm": Deno.readFileSync(VIDEO),
};

/**
 * The admin on /follow with a simulated Handy connected, on a server with a small library and the
 * players of `setting`. `originOf` can put something between the page and the server.
 */
export async function openFollowPage(browser, setting, options = {}) {
  const { files = {}, originOf = (url) => url, handyOptions = {} } = options;
  const handy = new HandySimulator({ delayMs: 5, jitterMs: 3, ...handyOptions });
  const app = await startLibrary({ ...FILES, ...files }, { ...handy.env, PLAYERS: setting });
  // VLC runs as another user.
  Deno.chmodSync(app.folder, 0o755);
  const origin = await originOf(app.url);
  const page = await browser.newPage();
  await page.goto(`${origin}/admin/sign-in?token=secret`);
  await visit(page, `${origin}/follow`);
  await connectHandy(page, handy);
  return {
    app,
    page,
    handy,
    harbour: `${app.folder}/Harbour & quay é.webm`,
    meadow: `${app.folder}/walks/Meadow.webm`,
    plain: `${app.folder}/Plain.webm`,
    pressFollow: () => button(page, "Follow").click(),
    status: async () => (await app.asAdmin("/api/players")).json.items[0],
    /** Waits until the device keeps time with a player. How closely is the benchmark's job. */
    untilFollowing: (controls, { rate = 1, withinMs = 150, offsetMs = 0 } = {}) =>
      until("the device follows", async () => {
        const playerMs = await controls.timeMs();
        // A Handy plays a script that was re-timed for the rate.
        return Math.abs(handy.device.timeMs - playerMs / rate - offsetMs) < withinMs;
      }),
    untilStill: (limitMs?) => until("the device stops", () => !handy.device.playing, limitMs),
    /** Watches the device for longer than any player takes to report. */
    async assertStaysStill(forMs = 1300) {
      for (const end = Date.now() + forMs; Date.now() < end; await sleep(10)) {
        assert.ok(!handy.device.playing, "The device moves");
      }
    },
    async [Symbol.asyncDispose]() {
      await page.context().close();
      await Promise.all([app, handy].map((part) => part[Symbol.asyncDispose]()));
    },
  };
}
