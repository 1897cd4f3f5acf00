// Parts of the player are fetched only when a device connects, and that can fail or be slow.
import { until } from "../support/app.ts";
import { browserTest, button } from "../support/browser.ts";
import { IntifaceSimulator } from "../support/intiface_simulator.ts";
import { openPlayer } from "../support/player.ts";

async function connect(page, intiface) {
  await button(page, "Intiface").click();
  await page.getByLabel("Address of Intiface").fill(intiface.url);
  await button(page, "Connect").click();
}

browserTest(
  "when the sync machine does not load, the device is let go and the user told",
  async () => {
    await using intiface = new IntifaceSimulator();
    await using player = await openPlayer();
    await player.page.route(
      /\/assets\/connected_device-/,
      (route) => route.fulfill({ status: 404 }),
    );
    await connect(player.page, intiface);
    await player.page.getByText("Part of the player did not load").waitFor();
    await until("it has let go", () => !intiface.isConnected);
  },
);

browserTest("a device whose settings do not load can still be disconnected", async () => {
  await using intiface = new IntifaceSimulator();
  await using player = await openPlayer();
  await player.page.route(/\/assets\/DeviceSettings-/, (route) => route.fulfill({ status: 404 }));
  await connect(player.page, intiface);
  await button(player.page, "Disconnect Intiface").click();
  await until("it has let go", () => !intiface.isConnected);
});
