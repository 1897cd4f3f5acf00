// What does not depend on the make of the player.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { until } from "../../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../../support/browser.ts";
import { makePass } from "../../support/passes.ts";
import { connectHandy } from "../../support/player.ts";
import { openFollowPage } from "../../support/players/follow_page.ts";
import { HeadsetSimulator } from "../../support/players/headset_simulator.ts";
import { MpcSimulator } from "../../support/players/mpc_simulator.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

/** The network between a page and its server. It can be slow, hold everything back, or break. */
class Network {
  delayMs = 0;
  isBroken = false;
  #held;
  #sockets = new Set();
  #server;

  /** Gives the origin at which the page finds the server at `url`. */
  leadTo = async (url) => {
    this.#server = createServer((near) => {
      if (this.isBroken) return near.destroy();
      const far = connect(Number(new URL(url).port), "127.0.0.1");
      this.#carry(near, far);
      this.#carry(far, near);
    });
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${this.#server.address().port}`;
  };

  hold() {
    this.#held = [];
  }

  release() {
    for (const pass of this.#held) pass();
    this.#held = undefined;
  }

  break() {
    this.isBroken = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  [Symbol.dispose]() {
    this.break();
    this.#server.close();
  }

  #carry(from, to) {
    const later = (pass) => this.#held ? this.#held.push(pass) : setTimeout(pass, this.delayMs);
    this.#sockets.add(from.setNoDelay(true).on("error", () => {}));
    from.on("data", (bytes) => later(() => to.write(bytes)));
    from.on("close", () => later(() => to.end()));
  }
}

const CHAPTER = { name: "The gate", startTime: "00:00:45.000", endTime: "00:01:00.000" };

const quickHeadset = () => new HeadsetSimulator({ intervalMs: 100, delayMs: [0, 5] }).start();

browserTest("the device stops when the page loses the server", async (t) => {
  await using browser = await launchBrowser();
  await using headset = await quickHeadset();
  using network = new Network();
  await using rig = await openFollowPage(browser, headset.setting, { originOf: network.leadTo });
  const { page, app } = rig;
  const { controls } = headset;
  const lost = page.getByText("The server cannot be reached, so");
  controls.open(rig.harbour);
  await rig.pressFollow();
  await rig.untilFollowing(controls);

  await t.step("to a silent network, and does not act on what was held back", async () => {
    network.hold();
    await lost.waitFor();
    await rig.untilStill(3000);
    controls.pause();
    await rig.assertStaysStill(1300);
    network.release();
    await rig.assertStaysStill(500);
    controls.play();
    await rig.untilFollowing(controls);
  });

  await t.step("to a broken one; on a slow one, it takes the delay out", async () => {
    network.break();
    await lost.waitFor();
    await rig.untilStill(3000);
    Object.assign(network, { isBroken: false, delayMs: 200 });
    await rig.untilFollowing(controls, { withinMs: 80 });
    await page.getByText(/± (19\d|[2-4]\d\d) ms/).waitFor();
    network.delayMs = 0;
  });

  await t.step("for long, and then waits for Follow", async () => {
    network.break();
    await lost.waitFor();
    await page.evaluate(() => {
      const { now } = Date;
      Date.now = () => now() + 31_000;
    });
    network.isBroken = false;
    await page.getByText("Following ended while the server was away").waitFor();
    await rig.assertStaysStill(500);
  });

  await t.step("to the deletion of its pass", async () => {
    const pass = await makePass(app);
    await page.goto("about:blank");
    const guest = await browser.newPage();
    await guest.goto(`${app.url}/admin/sign-in?token=${pass.code}`);
    await visit(guest, `${app.url}/follow`);
    await connectHandy(guest, rig.handy);
    controls.open(rig.harbour);
    await button(guest, "Follow").click();
    await rig.untilFollowing(controls);
    await app.asAdmin(`/api/passes/${pass.id}`, { method: "DELETE" });
    await guest.getByText("Your pass or your sign-in has ended").waitFor();
    await rig.untilStill(3000);
  });
  const isOfNetwork = (error) => error.includes("net::ERR_");
  assert.deepEqual(browser.errors.splice(0).filter((error) => !isOfNetwork(error)), []);
});

browserTest("the follow page", async (t) => {
  await using browser = await launchBrowser();
  await using headset = await quickHeadset();
  await using mpc = await new MpcSimulator().start();
  const slow = { actions: zigzag(301), metadata: { chapters: [CHAPTER] } };
  await using rig = await openFollowPage(browser, `${headset.setting},${mpc.setting}`, {
    files: { "walks/Meadow (slow).funscript": JSON.stringify(slow) },
  });
  const { page, app, handy } = rig;
  const { controls } = headset;
  controls.open(rig.meadow);
  await rig.pressFollow();
  await rig.untilFollowing(controls);

  await t.step("Escape ends following, even if the player does not pause", async () => {
    headset.obeysPause = false;
    await page.keyboard.press("Escape");
    await rig.untilStill(3000);
    await until("it was asked to pause", () => headset.commands.at(-1)?.playerState === 1);
    controls.seek(30_000);
    await rig.assertStaysStill(700);
    await rig.pressFollow();
    await rig.untilFollowing(controls);
  });

  await t.step("a variant is kept with the video, and its chapters seek", async () => {
    await page.getByRole("combobox", { name: "Script" }).selectOption("Meadow (slow).funscript");
    await until("it has it", () => handy.device.points.at(-1).at === slow.actions.at(-1).at);
    await page.getByRole("button", { name: /The gate/ }).click();
    await until("it has sought", () => headset.commands.at(-1).currentTime === 45);
    assert.equal((await app.video("walks/Meadow.webm")).scripts[0].name, "Meadow (slow).funscript");
    await button(page, "Half speed").click();
    await until("it has half", () => handy.device.points.length < 200);
    await rig.untilFollowing(controls);
  });

  await t.step("each player has an offset of its own", async () => {
    const field = page.getByRole("textbox", { name: /^Offset for/ });
    await field.fill("800");
    await field.press("Enter");
    await rig.untilFollowing(controls, { offsetMs: 800 });
    controls.pause();
    await page.getByText("DeoVR · Paused").waitFor();
    mpc.controls.open(rig.harbour);
    await rig.untilFollowing(mpc.controls);
    assert.equal(await field.inputValue(), "0");
  });

  await t.step("a pause stops the device, though another player plays", async () => {
    controls.play();
    await page.getByRole("listitem").filter({ hasText: /DeoVR\s*Playing/ }).waitFor();
    mpc.controls.pause();
    await rig.untilStill(3000);
    await rig.assertStaysStill(500);
  });

  await t.step("choosing another player waits for Follow", async () => {
    await page.getByRole("combobox", { name: "Player" }).selectOption("deovr");
    await page.getByText("DeoVR · Playing").waitFor();
    await rig.assertStaysStill(500);
    await rig.pressFollow();
    await rig.untilFollowing(controls, { offsetMs: 800 });
  });

  await t.step("fast-forward keeps the device still", async () => {
    controls.seek(0);
    controls.setRate(8);
    await page.getByText("Above 4× speed").waitFor();
    await rig.untilStill(3000);
    controls.setRate(1);
  });

  await t.step("a visitor's script with the video's name waits for a click", async () => {
    await app.upload(scriptFile("Plain.funscript", { actions: zigzag(351) }));
    controls.open(rig.plain);
    await page.getByText("until you choose a script").waitFor();
    await rig.untilStill(3000);
    await rig.assertStaysStill(700);
    await button(page, "Use Plain (catalog)").click();
    await rig.untilFollowing(controls, { offsetMs: 800 });
  });

  await t.step("a hidden tab follows, with no frames and slow timers", async () => {
    await page.evaluate(() => {
      const real = { setTimeout, requestAnimationFrame };
      globalThis.show = () => Object.assign(globalThis, real);
      globalThis.requestAnimationFrame = () => 0;
      globalThis.setTimeout = (run) => real.setTimeout.call(globalThis, run, 60_000);
    });
    controls.open(rig.harbour);
    await until("it has the script", () => handy.device.points.at(-1).at > 190_000);
    await rig.untilFollowing(controls, { offsetMs: 800 });
    controls.pause();
    await rig.untilStill(3000);
    controls.play();
    await page.evaluate(() => void show());
  });

  await t.step("leaving the page stops the device, and lets the player play on", async () => {
    await rig.untilFollowing(controls, { offsetMs: 800 });
    const count = headset.commands.length;
    await page.getByRole("link", { name: "Catalog", exact: true }).click();
    await rig.untilStill(3000);
    await rig.assertStaysStill(300);
    assert.equal(headset.commands.length, count);
  });
});
