import assert from "node:assert/strict";
import { startApp, until } from "../../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../../support/browser.ts";
import { edited, openScript, press } from "../../support/editor.ts";
import { actions } from "../../support/scripts.ts";

browserTest("the editor's drafts", async (t) => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  async function openEditor(page) {
    page.on("dialog", (dialog) => dialog.accept());
    await visit(page, `${app.url}/editor`);
    return page;
  }
  async function editAndKeep(page, keys) {
    await press(page, keys);
    await page.getByText("Unsaved · draft kept").waitFor();
  }

  await t.step("a tab restores the newest draft, and the draft's own tab keeps one", async () => {
    const first = await openEditor(await browser.newPage());
    const context = first.context();
    await editAndKeep(first, "Digit1");
    const second = await openEditor(await context.newPage());
    await button(second, "Restore").waitFor();
    await editAndKeep(first, "ArrowRight Digit9");
    await button(second, "Restore").click();
    await button(second, "Restore").waitFor({ state: "detached" });
    assert.equal(await edited(second), "0:10 33:90");

    await until("the first tab has a draft again", async () => {
      await visit(second, `${app.url}/editor`);
      return await button(second, "Restore").count() === 1;
    });
    await context.close();
  });

  await t.step("a script that is replaced leaves a draft with its last edit", async () => {
    const page = await openEditor(await browser.newPage());
    await openScript(page, { actions: actions("0:0") });
    await press(page, "Digit7");
    await openScript(page, { actions: actions("0:1") });
    await button(page, "Restore").click();
    await button(page, "Restore").waitFor({ state: "detached" });
    assert.equal(await edited(page), "0:70");
  });
});
