// The devices' code is fetched only when one is wanted, and that can fail.
import assert from "node:assert/strict";
import { browserTest, button } from "../support/browser.ts";
import { IntifaceSimulator } from "../support/intiface_simulator.ts";
import { openDevices, openPlayer } from "../support/player.ts";

const refuse = (page, chunk) => page.route(chunk, (route) => route.fulfill({ status: 404 }));

browserTest(
  "when a device's code does not load, it is not connected and the user is told",
  async () => {
    await using intiface = new IntifaceSimulator();
    await using player = await openPlayer();
    const { page } = player;
    await refuse(page, /\/assets\/connect_intiface-/);
    await openDevices(page);
    await button(page, "Intiface").click();
    await page.getByLabel("Address of Intiface").fill(intiface.url);
    await button(page, "Connect").click();
    await page.getByText("Could not connect. Reload the page").waitFor();
    assert.ok(!intiface.isConnected);
  },
);

browserTest("when the device panel does not load, the user is told", async () => {
  await using player = await openPlayer();
  await refuse(player.page, /\/assets\/DevicePanel-/);
  await button(player.page, "Devices None yet").click();
  await player.page.getByRole("alert").getByText("did not load").waitFor();
});
