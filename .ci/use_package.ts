// Starts the installed command that it is given, in the current folder and with its settings in a
// .env file. Then it uses the catalog, the library, the editor and a player in a real browser.
import assert from "node:assert/strict";
import { until } from "../tests/support/app.ts";
import { button, launchBrowser, link, VIDEO, visit } from "../tests/support/browser.ts";
import { downloaded, graphOf } from "../tests/support/editor.ts";
import { writeFiles } from "../tests/support/folders.ts";
import { HandySimulator } from "../tests/support/handy_simulator.ts";
import { connectHandy } from "../tests/support/player.ts";
import { MpcSimulator } from "../tests/support/players/mpc_simulator.ts";
import { scriptFile, zigzag } from "../tests/support/scripts.ts";
import { freePort, spawnServer } from "../tests/support/server_process.ts";

const [scriptdeck] = Deno.args;
const SCRIPT = { actions: zigzag(241) };

await using handy = new HandySimulator();
await using player = await new MpcSimulator().start();
const settings = { ...handy.env, PORT: freePort(), MEDIA_DIRS: "Videos", PLAYERS: player.setting };
writeFiles(".", {
  ".env": Object.entries(settings).map(([name, value]) => `${name}=${value}\n`).join(""),
  "Videos/Harbour.webm": Deno.readFileSync(VIDEO),
  "Videos/Harbour.funscript": SCRIPT,
});

const server = await spawnServer(
  {},
  () => new Deno.Command(scriptdeck, { stdout: "piped", stderr: "piped" }),
);
try {
  const entry = await server.upload(scriptFile("clip.funscript", SCRIPT));
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${entry.url}?step=halve`);

  const replaced = await new Deno.Command(scriptdeck, { args: ["admin-link"] }).output();
  const signIn = new URL(new TextDecoder().decode(replaced.stdout).trim());
  const headers = { Authorization: `Bearer ${signIn.searchParams.get("token")}` };
  await server.request("/api/library/scan", { method: "POST", headers });
  await visit(page, signIn.href);
  await page.getByRole("link", { name: "Harbour" }).click();
  await page.waitForFunction(() => document.querySelector("video")?.readyState === 4);

  await link(page, "Open in the editor").click();
  await graphOf(page).waitFor();
  await until("the editor has the script", async () => (await downloaded(page)).actions.length);
  assert.deepEqual((await downloaded(page)).actions, SCRIPT.actions);

  await visit(page, `${server.url}/follow`);
  await connectHandy(page, handy);
  player.controls.open(`${Deno.cwd()}/Videos/Harbour.webm`);
  await button(page, "Follow").click();
  await until(
    "the device follows the player",
    () => Math.abs(handy.device.timeMs - player.controls.timeMs()) < 200,
  );
} finally {
  const { code } = await server.kill("SIGTERM");
  if (code) console.error(server.output());
  Deno.exitCode = code;
}
assert.doesNotMatch(server.output(), /Deno|error/i);
