import assert from "node:assert/strict";
import { startApp, tempFolder } from "../../support/app.ts";
import { cli, listFiles } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

const CLIP = { actions: zigzag(41) };
const BOTH_READINGS = /could mean 2000 or 2\./;

Deno.test("a link takes a decimal comma, and is refused with both readings of 2,000", async () => {
  await using app = await startApp();
  const { id } = await app.upload(scriptFile("clip.funscript", CLIP));
  assert.match((await app.request(`/scripts/${id}?step=rate:factor=2,5`)).text, /0:08/);
  for (
    const path of [
      `/scripts/${id}?step=offset:ms=2,000`,
      `/scripts/${id}?t=2,000`,
      `/scripts/${id}/heatmap.png?width=2,000`,
      "/?maxSpeed=2,000",
      "/mine?maxSpeed=2,000",
      "/api/scripts?maxSpeed=2,000",
    ]
  ) {
    const { status, text } = await app.request(path);
    assert.equal(status, 400, path);
    assert.match(text, BOTH_READINGS, path);
  }
});

Deno.test("a flag takes a decimal comma, and is refused with both readings of 2,000", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.funscript": CLIP });
  const run = (line) => cli(folder.path, line.split(" "));
  for (const line of ["heatmap a.funscript --width 2,000", "info a.funscript -s offset:ms=2,000"]) {
    const { code, err } = await run(line);
    assert.notEqual(code, 0, line);
    assert.match(err, BOTH_READINGS, line);
  }
  assert.deepEqual(listFiles(folder.path), ["a.funscript"]);
  const { out } = await run("convert a.funscript --step rate:factor=2,5 --output -");
  assert.equal(JSON.parse(out).actions.at(-1).at, 8000);
});

Deno.test("help prints numbers as they can be typed", async () => {
  using folder = tempFolder();
  for (const command of ["convert", "heatmap", "restim"]) {
    const { out } = await cli(folder.path, [command, "--help"]);
    assert.match(out, /\d{4}/, command);
    assert.doesNotMatch(out, /\d,\d{3}/, command);
  }
});
