import assert from "node:assert/strict";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { userPath } from "../../lib/cli/paths.ts";
import { cpSync } from "node:fs";
import { STEPS } from "../../lib/script/steps/steps.ts";
import { tempFolder } from "../support/app.ts";
import { cli, listFiles } from "../support/cli.ts";
import { writeFiles } from "../support/folders.ts";
import { zigzag } from "../support/scripts.ts";
import { ROOT } from "../support/server_process.ts";
import { zipOf } from "../support/zip.ts";

const CLIP = { actions: zigzag(5) };
const HALVED = "#Scriptdeck\n0,100\n1000,0\n2000,100\n";

Deno.test("convert writes a file, and overwrites only with --force", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "in.funscript": CLIP, "out.csv": "mine" });
  const args = "convert in.funscript --step halve --step invert --output out.csv".split(" ");
  const refused = await cli(folder.path, args);
  assert.deepEqual([refused.code, Deno.readTextFileSync(`${folder.path}/out.csv`)], [1, "mine"]);
  assert.match(refused.err, /out.csv. It exists; --force/);
  assert.equal((await cli(folder.path, [...args, "--force"])).code, 0);
  assert.equal(Deno.readTextFileSync(`${folder.path}/out.csv`), HALVED);
  await cli(folder.path, ["convert", "in.funscript", "--force"]);
  assert.deepEqual(listFiles(folder.path), ["in.converted.funscript", "in.funscript", "out.csv"]);
});

Deno.test("a folder is converted with its subfolders and zips, past a bad file", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, {
    "in/a.funscript": CLIP,
    "in/a.roll.funscript": CLIP,
    "in/bad.funscript": "{",
    "in/README.txt": "Hello",
    "in/sub/b.csv": "0,0\n500,100",
    "in/sub/more.zip": zipOf({ "x/c.funscript": CLIP }),
  });
  const { code, err } = await cli(folder.path, ["convert", "in", "--format", "csv", "-o", "out"]);
  assert.equal(code, 1);
  assert.match(err, /in\/bad.funscript: .*invalid JSON/);
  assert.match(err, /Leaves out the axis "roll"/);
  assert.deepEqual(listFiles(`${folder.path}/out`), ["a.csv", "sub/b.csv", "sub/x/c.csv"]);
});

Deno.test("standard input goes to standard output", async () => {
  using folder = tempFolder();
  const args = "convert - -s halve -s invert --format csv".split(" ");
  const { code, out } = await cli(folder.path, args, { stdin: JSON.stringify(CLIP) });
  assert.deepEqual([code, out], [0, HALVED]);
});

Deno.test("info prints text or JSON, and a missing file fails alone", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.funscript": CLIP });
  assert.match(
    (await cli(folder.path, ["info", "a.funscript"])).out,
    /Average speed +200 units\/s/,
  );
  const { code, out, err } = await cli(folder.path, ["info", "none.csv", "a.funscript", "--json"]);
  const { file, format, stats } = JSON.parse(out);
  assert.deepEqual([code, file, format, stats.actions], [1, "a.funscript", "funscript", 5]);
  assert.match(err, /^none.csv: No such file/);
});

Deno.test("info keeps a title and a file's name on one line each", async () => {
  using folder = tempFolder();
  const metadata = { title: "One\r\n  Format  two\u2028three" };
  writeFiles(folder.path, { "a\nb.funscript": { ...CLIP, metadata } });
  const [name, title, format] = (await cli(folder.path, ["info", "a\nb.funscript"])).out.split(
    "\n",
  );
  assert.equal(name, "a b.funscript");
  assert.match(title, /^ {2}Title +One +Format +two three$/);
  assert.match(format, /^ {2}Format +funscript$/);
});

Deno.test("heatmap takes its format from the output's name", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.funscript": CLIP });
  await cli(folder.path, ["heatmap", "a.funscript", "--width", "64", "-o", "a.svg"]);
  assert.match(Deno.readTextFileSync(`${folder.path}/a.svg`), /^<svg[^>]* width="64"/);
  await cli(folder.path, ["heatmap", "a.funscript"]);
  assert.equal(Deno.readFileSync(`${folder.path}/a.png`)[0], 0x89);
});

Deno.test("--version gives the package's version, from any folder", async () => {
  using folder = tempFolder();
  const manifest = await Deno.readTextFile(new URL("../../package.json", import.meta.url));
  const { out } = await cli(folder.path, ["--version"]);
  assert.equal(out.trim(), `scriptdeck ${JSON.parse(manifest).version}`);
});

Deno.test("the help lists every step, and a mistake says what would be right", async () => {
  using folder = tempFolder();
  const { out } = await cli(folder.path, ["convert", "--help"]);
  for (const { name, summary } of STEPS) assert.ok(out.includes(`${name}: ${summary}`));
  for (
    const [args, message] of [
      ["frobnicate", /Commands: info, convert/],
      ["convert a --nope", /--nope.*convert --help/],
      ["convert a --step nope", /Steps: halve/],
    ]
  ) {
    const { code, err } = await cli(folder.path, args.split(" "));
    assert.equal(code, 2);
    assert.match(err, message);
  }
});

Deno.test("no result replaces another input, and a second run does not convert the first's", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "d/clip.csv": "0,0\n9,9", "d/clip.funscript": CLIP });
  const inPlace = await cli(folder.path, "convert d -o d -f".split(" "));
  assert.equal(inPlace.code, 1);
  assert.deepEqual(
    JSON.parse(Deno.readTextFileSync(`${folder.path}/d/clip.funscript`)).actions,
    CLIP.actions,
  );
  for (let run = 0; run < 2; run++) await cli(folder.path, "convert d -f".split(" "));
  assert.deepEqual(listFiles(`${folder.path}/d`), [
    "clip.converted.funscript",
    "clip.csv",
    "clip.funscript",
  ]);
});

Deno.test("a write that fails leaves nothing, and axis files that were not named are mentioned", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.funscript": CLIP, "a.roll.funscript": CLIP });
  const { code, err } = await cli(folder.path, ["convert", "a.funscript", "-o", "x".repeat(300)]);
  assert.match(err, /left out: a.roll.funscript[^]*Cannot write .* File name too long/);
  assert.deepEqual([code, listFiles(folder.path)], [1, ["a.funscript", "a.roll.funscript"]]);
});

Deno.test("the task picks up a changed source, and bundles only then", async () => {
  using clone = tempFolder();
  for (
    const name of ["lib", "tasks", "deno.json", "deno.lock", "package.json", "fresh.config.ts"]
  ) {
    cpSync(`${ROOT}/${name}`, `${clone.path}/${name}`, { recursive: true });
  }
  const help = async () => (await cli(clone.path, ["help"], { root: clone.path })).out;
  const bundledAt = () => Deno.statSync(`${clone.path}/_build/cli.js`).mtime;
  assert.match(await help(), /Show the format/);
  const first = bundledAt();
  await help();
  assert.deepEqual(bundledAt(), first);

  const source = `${clone.path}/lib/cli/info.ts`;
  Deno.writeTextFileSync(source, Deno.readTextFileSync(source).replace("Show the", "Tell the"));
  assert.match(await help(), /Tell the format/);
});

Deno.test("a pattern that is converted again does not convert the earlier results", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.funscript": CLIP, "lone.converted.funscript": CLIP });
  const args = ["convert", "*.funscript", "--step", "invert", "--force"];
  await cli(folder.path, args);
  const afterFirst = listFiles(folder.path);
  const { code, err } = await cli(folder.path, args);
  assert.deepEqual([code, listFiles(folder.path), afterFirst.length], [0, afterFirst, 4]);
  assert.match(err, /Passed over 2 earlier results/);
});

Deno.test("~ is the home folder, as a Windows shell passes it on", () => {
  assert.deepEqual(["~", "~/backup"].map(userPath), [homedir(), join(homedir(), "backup")]);
  assert.deepEqual(["./~", "~draft"].map((path) => basename(userPath(path))), ["~", "~draft"]);
});

Deno.test("wildcards are expanded, as a Windows shell passes them on", async () => {
  using folder = tempFolder();
  const names = ["a.funscript", "B [1].FUNSCRIPT", ".c.funscript", "d.json", "in/e1.funscript"];
  writeFiles(folder.path, Object.fromEntries(names.map((name) => [name, CLIP])));
  const patterns = ["*.funscript", `${folder.path}/*/e?.funscript`, "*[1]*", "*.csv"];
  const { code, out, err } = await cli(folder.path, ["info", "--json", ...patterns]);
  const read = out.trim().split("\n").map((line) => JSON.parse(line).file).sort();
  assert.deepEqual(read, ["B [1].FUNSCRIPT", "a.funscript", "in/e1.funscript"]);
  assert.deepEqual([code, err], [1, "*.csv: No file matches.\n"]);
});
