import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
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

  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const executablePath = await packaged.executablePath();
  // It needs NSS, which a bare machine lacks and the package ships for another platform.
  const archive = new URL(
    "../../node_modules/@sparticuz/chromium/bin/al2023.tar.br",
    import.meta.url,
  );
  const libraries = join(await inflate(fileURLToPath(archive)), "lib");
  const fonts = join(dirname(executablePath), "fonts");
  const env = { ...Deno.env.toObject(), LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts };
  return { executablePath, env };
}
