// Unpacks the browser of an npm package, and prints as JSON how to start it. It has a deno.json of
// its own, because Deno downloads all that one names, and this is larger than the rest together.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import packaged, { inflate } from "@sparticuz/chromium";

const executablePath = await packaged.executablePath();
// It needs NSS, which a bare machine lacks and the package ships for another platform.
const archive = new URL("../bin/al2023.tar.br", import.meta.resolve("@sparticuz/chromium"));
const libraries = join(await inflate(fileURLToPath(archive)), "lib");
const fonts = join(dirname(executablePath), "fonts");
const env = { LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts };
console.log(JSON.stringify({ executablePath, env }));
