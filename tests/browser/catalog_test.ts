import assert from "node:assert/strict";
import { startApp, tempFolder } from "../support/app.ts";
import { browserTest, button, inputFile, launchBrowser, visit } from "../support/browser.ts";
import { writeFiles } from "../support/folders.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

const link = (page, name) => page.getByRole("link", { name, exact: true });

browserTest("a folder is uploaded in parts, with a result for each script", async () => {
  using folder = tempFolder();
  const scripts = Array.from(
    { length: 60 },
    (_, i) => [`deep/${i}.funscript`, { actions: zigzag(i + 2) }],
  );
  writeFiles(folder.path, {
    ...Object.fromEntries(scripts),
    "deep/7.roll.funscript": { actions: zigzag(2) },
    "bad.csv": "?",
    "a.mp4": "video",
  });
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${app.url}/upload`);
  await page.getByLabel("Choose a folder").setInputFiles(folder.path);
  await button(page, "Upload").click();
  await page.getByText("Uploaded 60 of 61 scripts").waitFor();
  assert.match(await page.getByRole("alert").textContent(), /bad.csv: /);
  await page.goto(`${app.url}/mine?multiAxis=true`);
  assert.deepEqual(await page.getByRole("heading", { level: 2 }).allTextContents(), ["7"]);
});

browserTest("without JavaScript: upload several, search, edit, hand over and delete", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  await using browser = await launchBrowser();
  const [owner, guest, admin] = await Promise.all(
    [1, 2, 3].map(() => browser.newPage({ javaScriptEnabled: false })),
  );
  const titles = (page) => page.getByRole("heading", { level: 2 }).allTextContents();
  await owner.goto(`${app.url}/upload`);
  const files = [["Été", 5], ["Winter", 500]].map(([name, count]) =>
    scriptFile(`${name}.funscript`, { actions: zigzag(count) })
  );
  await owner.getByLabel("Choose scripts").setInputFiles(await Promise.all(files.map(inputFile)));
  await owner.getByLabel("Tags").fill("season");
  await button(owner, "Upload").click();
  await owner.getByText("Uploaded 2 scripts").waitFor();

  await guest.goto(app.url);
  await link(guest, "season · 2").click();
  await guest.getByText("Filter and sort").click();
  await guest.getByLabel("Sort by").selectOption("title");
  await button(guest, "Apply").click();
  assert.deepEqual(await titles(guest), ["Été", "Winter"]);
  await guest.getByRole("searchbox").fill("ete");
  await button(guest, "Search").click();
  await guest.waitForURL(/tag=season&q=ete.*sort=title/);
  assert.deepEqual(await titles(guest), ["Été"]);
  await link(guest, "Été").click();
  assert.equal(await link(guest, "Edit").count(), 0);

  await link(owner, "My uploads").click();
  await link(owner, "Été").click();
  await link(owner, "Edit").click();
  await button(owner, "Make a new token").click();
  const token = await owner.getByRole("status").locator("code").textContent();
  await link(guest, "Edit it with its token").click();
  await guest.getByLabel("Edit token").fill(token);
  await button(guest, "Unlock").click();
  await guest.getByLabel("Title").fill("Summer");
  await guest.getByLabel("Visibility").selectOption("unlisted");
  await button(guest, "Save").click();
  await guest.getByRole("heading", { name: "Summer" }).waitFor();

  await admin.goto(`${app.url}/admin`);
  await admin.getByLabel("Admin token").fill("secret");
  await button(admin, "Sign in").click();
  assert.deepEqual(await titles(admin), ["Winter"]);
  await link(admin, "Signed in as admin").click();
  await link(admin, "Unlisted scripts").click();
  await link(admin, "Summer").click();
  await link(admin, "Edit").click();
  await admin.getByText("Delete this script").click();
  await button(admin, "Delete for good").click();
  await admin.getByText("The script is deleted.").waitFor();
  assert.equal(await app.catalog.count(), 1);
});
