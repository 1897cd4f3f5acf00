// Folders as real tools leave them, through the command line and the API.
import assert from "node:assert/strict";
import { startApp, tempFolder } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { FIXTURES } from "../../support/scripts.ts";

const REPORTS = `${FIXTURES}/reports`;

/** The script files of a report, named as a browser names those of a chosen folder. */
function filesIn(report) {
  return [...Deno.readDirSync(`${REPORTS}/${report}`)].filter(({ name }) => !name.endsWith(".webm"))
    .map(({ name }) => new File([Deno.readFileSync(`${REPORTS}/${report}/${name}`)], `f/${name}`));
}

const CASES = [
  { report: "unknown-axis-suffix", axes: [["vib"]] },
  { report: "title-ends-in-axis-word", axes: [["twist"]] },
  { report: "axis-file-plays-as-stroke", axes: [["vib"], ["vib"]] },
  { report: "restim-set", axes: [[]], note: /Passed over 3 restim files/ },
  { report: "beat-list-twin", axes: [["twist", "surge"]], note: /Passed over 1 beat list/ },
];

Deno.test("an uploaded folder gives one entry for each script, and says what it passed over", async () => {
  await using app = await startApp();
  for (const { report, axes, note } of CASES) {
    const { results } = (await app.post("/api/uploads", filesIn(report))).json;
    assert.deepEqual(results.map(({ stats }) => stats.axes), axes, report);
    if (note) assert.match(results[0].warnings.join(), note);
  }
  const { json } = await app.post("/api/inspect", filesIn("restim-set"));
  assert.match(json.warnings.join(), /Passed over 3 restim files/);
});

Deno.test("import counts the same scripts in a folder, and reads a twin that is named", async () => {
  using folder = tempFolder();
  const run = (path, i) =>
    cli(folder.path, ["import", `${REPORTS}/${path}`], {
      env: { DATA_DIR: `${folder.path}/${i}` },
    });
  const cases = [...CASES, { report: "beat-list-twin/clip.txt", axes: [[]] }];
  for (const [i, { report, axes, note }] of cases.entries()) {
    const { err } = await run(report, i);
    assert.match(err, new RegExp(`Imported ${axes.length} script`), report);
    if (note) assert.match(err, note);
  }
});
