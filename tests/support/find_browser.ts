import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** The headless shell is Chromium without its window, and runs the tests much faster. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** `CHROME_PATH`, then an installed browser, then the one in an npm package. It never gives none. */
export async function findBrowser(): Promise<
  { executablePath: string; env?: Record<string, string> }
> {
  const chosen = Deno.env.get("CHROME_PATH");
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
  }
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const installed = chosen || [...onPath, ...PLACES].find((path) => existsSync(path));
  if (installed) return { executablePath: installed };
  if (Deno.build.target !== "x86_64-unknown-linux-gnu") {
    throw new Error("No browser found. Install Chrome or Chromium, or set CHROME_PATH.");
  }

  // Test files run side by side, and none may start a browser that another is still unpacking.
  using turn = await Deno.open(join(tmpdir(), "scriptdeck-browser.lock"), {
    create: true,
    write: true,
  });
  await turn.lock(true);
  const unpacking = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "unpack.js"],
    cwd: `${import.meta.dirname}/packaged_browser`,
    stderr: "inherit",
  });
  const { success, stdout } = await unpacking.output();
  if (!success) throw new Error("No browser found, and the one from npm could not be unpacked.");
  const { executablePath, env } = JSON.parse(new TextDecoder().decode(stdout));
  return { executablePath, env: { ...Deno.env.toObject(), ...env } };
}
