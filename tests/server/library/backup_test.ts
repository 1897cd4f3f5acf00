import assert from "node:assert/strict";
import { startApp, tempFolder } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { emptyStore, HAS_POSTGRES } from "../../support/databases.ts";
import { clip, libraryClient, mediaTest, startLibrary, strokes } from "../../support/media.ts";

for (const engine of ["sqlite", "postgres"]) {
  mediaTest(`${engine}: an export carries the history, to before or after a scan`, async () => {
    const files = { "a.mp4": clip(90), "b.mp4": clip(), "other.funscript": strokes() };
    await using first = await startLibrary(files);
    const [{ id }] = await first.list();
    const video = first.library.find(id);
    await first.library.pair(video, first.library.scanner.found.pairings.unpaired[0]);
    await first.remember(id, {
      favourite: true,
      positionMs: 5000,
      offsetMs: 250,
      preset: "Half speed",
    });
    await first.library.history.update(video, { projection: "180-sbs" });
    using backup = tempFolder();
    assert.equal((await cli(backup.path, ["export", "out"], { env: first.env })).code, 0);

    const moved = {
      "x/renamed.mp4": files["a.mp4"],
      "y/moved.funscript": files["other.funscript"],
    };
    await using scanned = await startLibrary(moved, {}, engine);
    await using store = await emptyStore(engine);
    for (const env of [scanned.env, store.env, store.env]) {
      assert.equal((await cli(backup.path, ["import", "out"], { env })).code, 0);
    }
    await using fresh = await startApp({
      ...store.env,
      ADMIN_TOKEN: "secret",
      MEDIA_DIRS: scanned.folder,
    });
    for (const app of [scanned, fresh]) {
      const library = libraryClient(app);
      assert.deepEqual(await library.scan(), { videos: 1, scripts: 1, missing: 0 });
      const [item] = await library.list();
      assert.equal(item.scripts[0].name, "moved.funscript");
      assert.deepEqual(app.library.historyOf(item), first.library.historyOf(video));
    }
  }, { ignore: engine === "postgres" && !HAS_POSTGRES });
}

Deno.test("a damaged or newer history is refused by name", async () => {
  await using app = await startApp();
  using backup = tempFolder();
  await cli(backup.path, ["export", "out"], { env: app.env });
  for (
    const [text, message] of [
      ['{"version":1,"videos":[{"id":"x"}]}', /library.json: videos.0.id is not as/],
      ['\ufeff{"version":2}', /library.json: It is from a newer Scriptdeck/],
      ['{"version":1,', /library.json: .*JSON/],
    ]
  ) {
    Deno.writeTextFileSync(`${backup.path}/out/library.json`, text);
    const result = await cli(backup.path, ["import", "out"], { env: app.env });
    assert.equal(result.code, 1);
    assert.match(JSON.stringify(result), message);
  }
});
