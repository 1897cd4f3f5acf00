import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { ScanWorker } from "../../../lib/server/library/scan/scan_worker.ts";
import { startApp, tempFolder, until } from "../../support/app.ts";
import { emptyStore, HAS_POSTGRES } from "../../support/databases.ts";
import {
  clip,
  encode,
  libraryClient,
  mediaTest,
  startLibrary,
  strokes,
} from "../../support/media.ts";
import { writeFiles } from "../../support/folders.ts";
import { spawnServer } from "../../support/server_process.ts";

const bytesOf = (text: string) => new TextEncoder().encode(text);
const scriptsOf = ({ scripts }) => scripts.map(({ name, axes }) => [name, ...axes].join(" "));

mediaTest("a scan measures video and audio, and lists what it cannot measure", async () => {
  await using app = await startLibrary({
    "a.mp4": clip(),
    "b.mkv": encode("mkv", 3),
    "c.flac": encode("flac", 2),
    "d.avi": encode("avi"),
    "e cut off.mp4": clip().slice(0, 200),
    "f fragments.mp4": encode("mp4", 2, "-movflags", "frag_keyframe+empty_moov", "-bf", "0"),
    "g empty.mp4": "",
  });
  const facts = (await app.list()).map((v) => [v.path, v.durationMs, v.width, v.height]);
  assert.deepEqual(facts, [
    ["a.mp4", 4000, 64, 36],
    ["b.mkv", 3000, 64, 36],
    ["c.flac", 2000, null, null],
    ["d.avi", null, null, null],
    ["e cut off.mp4", null, null, null],
    ["f fragments.mp4", 2000, 64, 36],
  ]);
});

mediaTest("scripts pair from beside, from other folders and from zips", async () => {
  await using app = await startLibrary({
    "harbour.mp4": clip(),
    "harbour.funscript": strokes(4, 80),
    "harbour.twist.funscript": strokes(4, 10),
    "scripts/harbour (soft).funscript": strokes(4, 30),
    "harbour (broken).funscript": "{ not json",
    "harbour.txt": "A read-me.",
    "meadow.mp4": clip(),
    "meadow.zip": zipSync({
      "inner/meadow.funscript": bytesOf(strokes(4, 60)),
      "inner/meadow.roll.funscript": bytesOf(strokes(4, 20)),
    }),
    "river.mp4": clip(),
    "river.csv": "0,0\n500,70\n1000,0\n",
    "valley.mp4": clip(),
    "valley.vib.funscript": strokes(),
    "damaged.zip": "PK\x03\x04 and no more",
  });
  assert.deepEqual(await app.scan(), { videos: 4, scripts: 7, missing: 0 });
  const [harbour, meadow, river, valley] = await app.list();
  assert.deepEqual(scriptsOf(harbour), [
    "harbour.funscript twist",
    "harbour (soft).funscript",
  ]);
  assert.deepEqual(scriptsOf(meadow), ["meadow.funscript roll"]);
  const served = async ({ scripts }, query = "") => (await app.follow(scripts[0].url + query)).json;
  assert.equal((await served(harbour)).actions[1].pos, 80);
  assert.equal((await served(harbour, "?step=invert")).actions[1].pos, 20);
  const zipped = await served(meadow);
  assert.deepEqual([zipped.actions[1].pos, zipped.axes[0].actions[1].pos], [60, 20]);
  assert.equal((await served(river)).actions[1].pos, 70);
  // An axis file never drives the stroke.
  const vibration = await served(valley);
  assert.deepEqual([vibration.actions, vibration.axes.length], [[], 1]);
});

for (const engine of ["sqlite", "postgres"]) {
  mediaTest(`${engine}: ids and history outlast moves, absence and a restart`, async () => {
    await using store = await emptyStore(engine);
    using media = tempFolder();
    const [one, two] = [`${media.path}/one`, `${media.path}/two`];
    writeFiles(one, { "a.mp4": clip(), "b.mp4": clip(), "c.mp4": clip(), "d.mp4": clip() });
    // Two files of one size that were written in the same millisecond would look unchanged.
    Deno.utimeSync(`${one}/c.mp4`, 1e9, 1e9);
    writeFiles(two, { "e.mp4": clip(), "e.funscript": strokes() });
    const env = { ...store.env, ADMIN_TOKEN: "secret", MEDIA_DIRS: `${one}:${two}` };
    let before;
    {
      await using app = await startApp(env);
      const library = libraryClient(app);
      await library.scan();
      before = await library.list();
      await library.remember(before[0].id, { favourite: true, positionMs: 2000, offsetMs: -40 });
    }
    Deno.renameSync(`${one}/a.mp4`, `${two}/z.mp4`);
    Deno.renameSync(`${one}/b.mp4`, `${one}/swap`);
    Deno.renameSync(`${one}/c.mp4`, `${one}/b.mp4`);
    Deno.renameSync(`${one}/swap`, `${one}/c.mp4`);
    Deno.removeSync(`${one}/d.mp4`);

    await using app = await startApp(env);
    const library = libraryClient(app);
    assert.deepEqual(await library.scan(), { videos: 4, scripts: 1, missing: 1 });
    const [a, b, c, d, e] = before.map(({ id }) => id);
    const after = await library.list();
    assert.deepEqual(after.map(({ id, path, missing }) => [id, path, missing]), [
      [c, "b.mp4", false],
      [b, "c.mp4", false],
      [d, "d.mp4", true],
      [e, "e.mp4", false],
      [a, "z.mp4", false],
    ]);
    const { favourite, positionMs, offsetMs } = after[4];
    assert.deepEqual([favourite, positionMs, offsetMs], [true, 2000, -40]);

    Deno.renameSync(two, `${media.path}/unplugged`);
    Deno.mkdirSync(two);
    assert.deepEqual(await library.scan(), { videos: 2, scripts: 0, missing: 3 });
    assert.equal(app.library.find(e).status, "offline");
    Deno.renameSync(`${media.path}/unplugged`, two);
    await library.scan();
    assert.deepEqual(await library.list(), after);
  }, { ignore: engine === "postgres" && !HAS_POSTGRES });
}

mediaTest("an unchanged file is not read again, and a changed one is", async () => {
  await using app = await startLibrary({ "a.mp4": clip(), "a.funscript": strokes() });
  const { id } = await app.video("a.mp4");
  for (const name of ["a.mp4", "a.funscript"]) {
    const path = `${app.folder}/${name}`;
    const { size, mtime } = Deno.statSync(path);
    Deno.writeFileSync(`${app.folder}/.new`, new Uint8Array(size));
    Deno.utimeSync(`${app.folder}/.new`, mtime, mtime);
    Deno.renameSync(`${app.folder}/.new`, path);
  }
  app.write({ "other.mp4": clip() });
  await app.scan();
  const same = await app.video("a.mp4");
  assert.deepEqual([same.durationMs, same.scripts.length], [4000, 1]);

  app.write({ "a.mp4": clip(6), "a.funscript": "broken" });
  await app.scan();
  const changed = await app.video("a.mp4");
  assert.deepEqual([changed.id, changed.durationMs, changed.scripts], [id, 6000, []]);
});

mediaTest("a file that is still being copied is one video, measured once it is whole", async () => {
  const bytes = clip();
  await using app = await startLibrary({ "a.mp4": bytes.slice(0, 500) });
  const [half] = await app.list();
  app.write({ "a.mp4": bytes });
  await app.scan();
  assert.deepEqual((await app.list()).map((v) => [v.id, v.durationMs]), [[half.id, 4000]]);
});

mediaTest("a copy gets the history of an original that is deleted later", async () => {
  const bytes = clip();
  await using app = await startLibrary({ "old/a.mp4": bytes });
  await app.remember((await app.video("old/a.mp4")).id, { favourite: true });
  app.write({ "new/a.mp4": bytes });
  await app.scan();
  assert.equal((await app.video("new/a.mp4")).favourite, false);
  app.remove("old");
  await app.scan();
  assert.equal((await app.video("new/a.mp4")).favourite, true);
});

mediaTest("under its real permissions, the server copes with an untidy folder", async () => {
  using media = tempFolder();
  using elsewhere = tempFolder();
  const decomposed = "Cafe\u0301 #1 100%.mp4";
  writeFiles(elsewhere.path, { "far.mp4": clip() });
  writeFiles(media.path, {
    [`real/${decomposed}`]: clip(),
    "real/Caf\u00e9 #1 100%.funscript": strokes(),
    "real/._fork.mp4": clip(),
    ".hidden/a.mp4": clip(),
    "@eaDir/a.mp4": clip(),
    "$RECYCLE.BIN/a.mp4": clip(),
    "data/a.mp4": clip(),
  });
  Deno.symlinkSync(media.path, `${media.path}/real/loop`);
  Deno.symlinkSync(`${media.path}/real`, `${media.path}/alias`);
  Deno.symlinkSync(elsewhere.path, `${media.path}/linked`);
  Deno.symlinkSync(`${elsewhere.path}/far.mp4`, `${media.path}/out.mp4`);
  Deno.symlinkSync(`${media.path}/data/a.mp4`, `${media.path}/own data.mp4`);
  Deno.symlinkSync(`${media.path}/.hidden/a.mp4`, `${media.path}/within.mp4`);
  Deno.symlinkSync("nowhere", `${media.path}/broken.mp4`);
  const env = {
    ADMIN_TOKEN: "secret",
    DATA_DIR: `${media.path}/data`,
    MEDIA_DIRS: `${media.path}:${media.path}/real/:${elsewhere.path}/absent`,
  };
  await using server = await spawnServer(env);
  const library = libraryClient(server);
  await library.scan();
  assert.deepEqual((await library.list()).map(({ path }) => path), [decomposed, "within.mp4"]);
  assert.match(server.output(), /passed over 3 links to places outside MEDIA_DIRS/);
  assert.match(
    (await library.asAdmin("/library/attention")).text,
    /link that leads out of MEDIA_DIRS/,
  );
  const [found] = await library.list("q=caf%C3%A9");
  assert.deepEqual([found.title, found.scripts.length], ["Caf\u00e9 #1 100%", 1]);
  assert.equal((await library.follow(found.mediaUrl)).status, 200);
  assert.equal((await library.asAdmin(`/library/${found.id}/poster`)).status, 200);
  assert.match(
    server.output(),
    /Library: 2 videos, 1 script\. .*absent is offline\. It is not there.*check MEDIA_DIRS/,
  );
  assert.doesNotMatch(server.output(), /Caf|far\.mp4|secret/);

  // Nobody asks for this scan.
  writeFiles(media.path, { "real/new/late.mp4": clip() });
  await until("the new file is listed", async () => (await library.titles()).includes("late"));
});

Deno.test("a file that hangs is given up, and the others are read", async () => {
  const source = `onmessage = ({ data: { input } }) => {
    for (const [place, name] of input.entries()) {
      postMessage({ progress: [place, ""] });
      if (name === "hangs") return;
    }
    postMessage({ result: input });
  }`;
  const worker = new ScanWorker(
    new URL(`data:text/javascript,${encodeURIComponent(source)}`),
    2000,
  );
  const readings = await worker.read("readVideos", ["a", "hangs", "b"], ({ message }) => message);
  worker.close();
  assert.deepEqual(readings, ["a", "The disk did not answer for 2 s.", "b"]);
});

mediaTest(
  "the chosen script outlasts a renaming, and none takes its place when it goes",
  async () => {
    await using app = await startLibrary({
      "a.mp4": clip(),
      "a.funscript": strokes(),
      "a (soft).funscript": strokes(4, 20),
    });
    const [{ id }] = await app.list();
    await app.remember(id, { variant: "a (soft).funscript" });
    for (const rest of [".mp4", ".funscript", " (soft).funscript"]) {
      app.move(
        `a${rest}`,
        `b${rest}`,
      );
    }
    await app.scan();
    const chosen = () => app.library.chosenVariantOf(app.library.find(id))?.name;
    assert.equal(chosen(), "b (soft).funscript");
    app.remove("b (soft).funscript");
    await app.scan();
    assert.equal(chosen(), undefined);
  },
);

/** Scans `folders` with a server that is started for it, and lists the videos after `act`. */
async function listAfterStart(store, folders: string[], act?) {
  const env = { ...store.env, ADMIN_TOKEN: "secret", MEDIA_DIRS: folders.join(":") };
  await using app = await startApp(env);
  const library = libraryClient(app);
  await library.scan();
  await act?.(library);
  return (await library.list()).map((
    { path, favourite, scripts },
  ) => [path, favourite, scripts.length]);
}

const favourFirst = async ({ list, remember }) =>
  remember((await list())[0].id, { favourite: true });

mediaTest("videos stay when MEDIA_DIRS comes to name the folder above or below", async () => {
  await using store = await emptyStore("sqlite");
  using media = tempFolder();
  writeFiles(media.path, { "inner/a.mp4": clip(), "inner/a.funscript": strokes() });
  const inner = `${media.path}/inner`;
  await listAfterStart(store, [inner], favourFirst);
  assert.deepEqual(await listAfterStart(store, [media.path]), [["inner/a.mp4", true, 1]]);
  assert.deepEqual(await listAfterStart(store, [inner]), [["a.mp4", true, 1]]);
});

mediaTest("the history follows a library that is copied to a new drive", async () => {
  await using store = await emptyStore("sqlite");
  using media = tempFolder();
  const bytes = clip();
  writeFiles(media.path, { "old/a.mp4": bytes, "new/a.mp4": bytes });
  const [old, fresh] = [`${media.path}/old`, `${media.path}/new`];
  for (const folder of [old, fresh]) Deno.utimeSync(`${folder}/a.mp4`, 1e9, 1e9);
  await listAfterStart(store, [old], favourFirst);
  await listAfterStart(store, [old, fresh]);
  assert.deepEqual(await listAfterStart(store, [fresh]), [["a.mp4", true, 0]]);
});
