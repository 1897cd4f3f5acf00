import assert from "node:assert/strict";
import { until } from "../support/app.ts";
import { browserTest, button, launchBrowser, link, visit } from "../support/browser.ts";
import { graphOf } from "../support/editor.ts";
import { connectHandy } from "../support/player.ts";
import { spawnServer, taskCommand } from "../support/server_process.ts";

browserTest("the demo does all that it tells its user to try", async () => {
  const demo = await spawnServer({}, taskCommand("demo"));
  try {
    const [, signIn, handyUrl] = demo.output().match(/http:\S+/g);
    const [, connectionKey] = /with the key (\w+)/.exec(demo.output());
    const isMoving = async () => "timeMs" in await (await fetch(`${handyUrl}/state`)).json();
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    await until("the library is read", async () => {
      await visit(page, signIn);
      return await page.getByText("2:00").count() >= 6;
    });
    await connectHandy(page, { options: { connectionKey } });
    await page.getByRole("link", { name: "Harbour" }).click();
    await page.getByText("/ 2:00").waitFor();
    await button(page, "Play").click();
    await until("the Handy moves", isMoving);

    await link(page, "Open in the editor").click();
    await graphOf(page).waitFor();
    await until("the Handy stops", async () => !await isMoving());

    await link(page, "Follow").click();
    await button(page, "Follow").click();
    await button(page, "Resume the video").click();
    await until("the Handy follows the player", isMoving);
    assert.equal((await demo.request("/api/scripts")).json.items.length, 4);
  } finally {
    await demo.kill("SIGTERM");
  }
  assert.doesNotMatch(demo.output(), /Deno|error/i);
});
