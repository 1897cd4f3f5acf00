import { dirname } from "node:path";
import { writeFiles } from "../lib/script/files/write_file.ts";
import { writableFormat } from "../lib/script/formats/formats.ts";
import type { Funscript } from "../lib/script/model/types.ts";
import { samples } from "../lib/script/patterns/samples.ts";
import { applyRecipe, parseRecipe } from "../lib/script/steps/recipe.ts";
import { demoPoster } from "./demo_poster.ts";

const VIDEO = new URL("../tests/fixtures/two-minutes.webm", import.meta.url);
const NAMES = [
  "Coast/Harbour",
  "Coast/Lighthouse",
  "Hills/Meadow",
  "Hills/Ridge",
  "River",
  "Slow tide",
];
const SUBTITLES = "1\n00:00:01,000 --> 00:00:06,000\nThis video is only a gradient.\n";

/** Fills `folder` with a few videos and scripts. Two of them need attention. */
export function writeDemoLibrary(folder: string): void {
  function write(path: string, bytes: Uint8Array): void {
    Deno.mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    Deno.writeFileSync(`${folder}/${path}`, bytes);
  }
  function writeScript(name: string, sample: Funscript, ...steps: string[]): void {
    const script = applyRecipe(sample, parseRecipe([...steps, "trim:end=119"]));
    const titled = {
      ...script,
      metadata: { ...script.metadata, title: undefined, tags: undefined },
    };
    write(`${name}.funscript`, writeFiles(titled, writableFormat("funscript"), name)[0].bytes);
  }

  const [slow, orbit, waves, intervals] = samples();
  const video = Deno.readFileSync(VIDEO);
  NAMES.forEach((name, number) => {
    write(`${name}.webm`, video);
    write(`${name}.png`, demoPoster(number));
  });
  writeScript("Coast/Harbour", waves);
  writeScript("Coast/Harbour (gentle)", waves, "halve");
  write("Coast/Harbour.en.srt", new TextEncoder().encode(SUBTITLES));
  writeScript("Coast/Lighthouse", orbit);
  writeScript("Hills/Meadow", slow);
  writeScript("Scripts/Ridge", intervals, "trim:start=100");
  writeScript("Scripts/River walk 1080p", intervals);
}
