// `launchBrowser` fails a test whose console has an error.
import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";
import { browserTest, inputFile, launchBrowser } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { IntifaceSimulator } from "../support/intiface_simulator.ts";
import { everyPage, layoutShift, settle, violations } from "../support/pages.ts";
import { connectHandy, connectOther, openDevices } from "../support/player.ts";
import { openFollowPage } from "../support/players/follow_page.ts";
import { HeadsetSimulator } from "../support/players/headset_simulator.ts";
import { freePort } from "../support/server_process.ts";

for (
  const [width, colorScheme] of [[360, "dark"], [360, "light"], [1280, "dark"], [1280, "light"]]
) {
  browserTest(
    `every page at ${width} px, ${colorScheme}: no violation, layout shift or error`,
    async () => {
      await using app = await startApp({ RATE_LIMIT: "0" });
      await using browser = await launchBrowser();
      const { paths, cookie } = await everyPage(app);
      const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme });
      await page.context().addCookies([cookie]);
      const problems = [];
      for (const path of paths) {
        await settle(page, app.url + path);
        const found = [
          ...(await layoutShift(page)).moved.map((html) => `moved: ${html}`),
          ...await violations(page),
        ];
        problems.push(...found.map((problem) => `${path} ${problem}`));
      }
      assert.deepEqual(problems, []);
    },
  );
}

browserTest("the device page has no violation with devices connected", async () => {
  await using handy = new HandySimulator();
  await using intiface = new IntifaceSimulator();
  await using app = await startApp(handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 360, height: 900 } });
  await settle(page, `${app.url}/device`);
  await connectHandy(page, handy);
  await connectOther(page, "Intiface", intiface.url);
  assert.deepEqual(await violations(page), []);
  await openDevices(page);
  assert.deepEqual(await violations(page), []);
});

browserTest("the follow page has no violation, with players and without", async () => {
  await using browser = await launchBrowser();
  await using headset = await new HeadsetSimulator({ intervalMs: 100 }).start();
  await using rig = await openFollowPage(
    browser,
    `${headset.setting},mpc://127.0.0.1:${freePort()}`,
  );
  const { page } = rig;
  headset.controls.open(rig.harbour);
  await rig.pressFollow();
  await rig.untilFollowing(headset.controls);
  for (const [width, colorScheme] of [[360, "dark"], [1280, "light"]]) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    await settle(page, `${rig.app.url}/follow`);
    await page.getByRole("option", { name: /^Harbour/ }).waitFor({ state: "attached" });
    assert.deepEqual([...(await layoutShift(page)).moved, ...await violations(page)], []);
  }
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  await settle(page, `${app.url}/admin/sign-in?token=secret`);
  await page.getByRole("link", { name: "Follow" }).first().click();
  await page.getByText("No player is set up yet").waitFor();
  assert.deepEqual(await violations(page), []);
});

browserTest("the admin's page and a refused upload have no violation", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  await using browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 360, height: 900 } });
  await settle(page, `${app.url}/admin/sign-in?token=secret`);
  await settle(page, `${app.url}/admin`);
  assert.deepEqual(await violations(page), []);

  await settle(page, `${app.url}/upload`);
  await page.locator("[name=file]").first().setInputFiles(
    await inputFile(new File(["{"], "cut.funscript")),
  );
  await page.locator("main [type=submit]").click();
  await page.getByRole("alert").getByText("invalid JSON").waitFor();
  assert.deepEqual(await violations(page), []);
});

browserTest(
  "Tab reaches every control of every page, and each shows that it has the focus",
  async () => {
    await using app = await startApp({ RATE_LIMIT: "0" });
    await using browser = await launchBrowser();
    const { paths, cookie } = await everyPage(app);
    const page = await browser.newPage();
    await page.context().addCookies([cookie]);
    for (
      const [width, path] of [360, 1280].flatMap((width) => paths.map((path) => [width, path]))
    ) {
      await page.setViewportSize({ width, height: 900 });
      await settle(page, app.url + path);
      const count = await page.evaluate(() => {
        const controls = document.querySelectorAll(
          "a[href], button, input, select, summary, [tabindex='0']",
        );
        globalThis.unreached = new Set(
          [...controls].filter((control) =>
            control.checkVisibility({ visibilityProperty: true }) && !control.disabled
          ),
        );
        addEventListener("focusin", ({ target }) => {
          const { outlineStyle, opacity } = getComputedStyle(target);
          const isSeen = outlineStyle !== "none" && opacity !== "0" && target.offsetWidth > 1;
          if (isSeen || target.closest("[class*=focus-within]")) unreached.delete(target);
        });
        return unreached.size;
      });
      for (let i = 0; i < count + 2; i++) await page.keyboard.press("Tab");
      assert.deepEqual(
        await page.evaluate(() => [...unreached].map(({ outerHTML }) => outerHTML)),
        [],
        path,
      );
    }
  },
);
