// Which script a player's video gets, and what the API lets a request do to a player.
import assert from "node:assert/strict";
import { until } from "../../support/app.ts";
import { clip, mediaTest, startLibrary, strokes } from "../../support/media.ts";
import { ADMIN, makePass } from "../../support/passes.ts";
import { HeadsetSimulator } from "../../support/players/headset_simulator.ts";
import { MpcSimulator } from "../../support/players/mpc_simulator.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { freePort } from "../../support/server_process.ts";

async function openLibrary(env = {}) {
  const headset = await new HeadsetSimulator({ intervalMs: 20, delayMs: [0, 1] }).start();
  const mpc = await new MpcSimulator().start();
  const app = await startLibrary({
    "Harbour Vol. 2.mp4": clip(),
    "Harbour Vol. 2.funscript": strokes(),
    "Harbour Vol. 2 (soft).funscript": strokes(),
    "first/video.mp4": clip(),
    "first/video.funscript": strokes(),
    "second/video.mp4": clip(),
    "scripts/Meadow.funscript": strokes(),
    "scripts/Meadow.twist.funscript": strokes(),
    "scripts/Meadow Part 2.funscript": strokes(),
  }, {
    PLAYERS: `${headset.setting},${mpc.setting},vlc://:hunter2@127.0.0.1:${freePort()}`,
    ...env,
  });
  const status = async (name = "deovr") => (await app.asAdmin(`/api/players/${name}`)).json;
  await until(
    "both are connected",
    async () => (await status()).connected && (await status("mpc")).connected,
  );
  headset.playback.durationMs = 4000;
  return {
    ...app,
    headset,
    mpc,
    command: (name, body) =>
      app.asAdmin(`/api/players/${name}`, { method: "POST", body: JSON.stringify(body) }),
    /** What is found once the headset has opened `location`. */
    async find(location, headers?) {
      const before = (await status()).video?.key;
      headset.controls.open(location);
      await until("it is open", async () => (await status()).video?.key !== before);
      return (await app.asAdmin("/api/players/deovr/scripts", { headers })).json;
    },
    async [Symbol.asyncDispose]() {
      for (const part of [app, headset, mpc]) await part[Symbol.asyncDispose]();
    },
  };
}

const namesOf = ({ scripts }) => scripts.map(({ name }) => name);

mediaTest("a video is known by its path, its link, its name or its title", async () => {
  await using app = await openLibrary();
  const { id, mediaUrl } = await app.video("Harbour Vol. 2.mp4");
  const locations = [
    `${app.folder}/Harbour Vol. 2.mp4`,
    decodeURI(mediaUrl),
    String.raw`D:\Films\HARBOUR VOL. 2.mkv`,
    "smb://nas/films/Harbour%20Vol.%202.mp4",
    "Harbour Vol. 2",
  ];
  for (const location of locations) {
    const found = await app.find(location);
    assert.deepEqual([found.libraryId, found.doubt], [id, undefined], location);
    assert.deepEqual(namesOf(found), [
      "Harbour Vol. 2.funscript",
      "Harbour Vol. 2 (soft).funscript",
    ]);
  }
});

mediaTest(
  "a namesake of another length gets suggestions, even if the length comes late",
  async () => {
    await using app = await openLibrary();
    app.headset.playback.durationMs = 0;
    const { videoKey } = await app.find("/sdcard/Harbour Vol. 2.mp4");
    app.headset.playback.durationMs = 60_000;
    const find = async () => (await app.asAdmin("/api/players/deovr/scripts")).json;
    await until("pages look again", async () => (await find()).videoKey !== videoKey);
    const { doubt, scripts, suggestions } = await find();
    assert.match(doubt, /is 0:04 long/);
    assert.deepEqual([scripts.length, suggestions.length], [0, 2]);
  },
);

mediaTest("of namesakes the folder decides, and in doubt there is no script", async () => {
  await using app = await openLibrary();
  assert.deepEqual(namesOf(await app.find("Z:/first/video.mp4")), ["video.funscript"]);
  assert.deepEqual(namesOf(await app.find("Z:/second/video.mp4")), []);
  assert.deepEqual(namesOf(await app.find(`${app.folder}/new/first/video.mp4`)), []);
  const inDoubt = await app.find("/sdcard/video.mp4");
  assert.deepEqual([inDoubt.libraryId, inDoubt.scripts], [null, []]);
  assert.match(inDoubt.doubt, /Several videos/);
});

mediaTest("a video that is only in the player gets the library's script of its name", async () => {
  await using app = await openLibrary();
  const found = await app.find("/sdcard/Movies/Meadow.mp4");
  assert.deepEqual(namesOf(found), ["Meadow.funscript"]);
  const script = JSON.parse((await app.asAdmin(`${found.scripts[0].url}?step=invert`)).text);
  assert.deepEqual([script.actions[0].pos, script.axes.length], [100, 1]);
  assert.deepEqual(namesOf(await app.find("Mead")), []);
  assert.equal((await app.asAdmin(found.scripts[0].url)).status, 404);
});

mediaTest("the catalog comes last, and only for those who may browse it", async () => {
  await using app = await openLibrary({ ACCESS: "private" });
  const file = (name) => scriptFile(name, { actions: zigzag(5) });
  const admin = { Authorization: "Bearer secret" };
  const { id } = await app.upload(file("Orchard.funscript"), {}, admin);
  await app.upload(file("Orchard Part 2.funscript"), {}, admin);
  const { scripts } = await app.find("/sdcard/orchard.mp4");
  assert.deepEqual(scripts.map(({ url }) => url), [`/scripts/${id}/download`]);
  const { headers } = await makePass(app);
  assert.deepEqual((await app.find("/other/orchard.mp4", headers)).scripts, []);
});

mediaTest("a script that a stranger may have uploaded is only suggested", async () => {
  const cases = [
    [{}, "listed", [1, 0]],
    [{}, "unlisted", [0, 1]],
    [{ TRUST_PROXY: "true" }, "listed", [0, 1]],
    [{ TRUST_PROXY: "true", ACCESS: "read-only" }, "listed", [1, 0]],
  ];
  const countsOf = ({ scripts, suggestions }) => [scripts.length, suggestions.length];
  for (const [env, visibility, counts] of cases) {
    await using app = await openLibrary(env);
    await app.upload(new File([strokes()], "Orchard.funscript"), { visibility }, ADMIN);
    assert.deepEqual(countsOf(await app.find("/sdcard/Orchard.mp4")), counts);
    await app.upload(new File([strokes(5)], "video.funscript"), { visibility }, ADMIN);
    assert.deepEqual(countsOf(await app.find(`${app.folder}/second/video.mp4`)), [0, 1]);
  }
});

mediaTest("a player here is sent the file, and a headset a link that works", async () => {
  await using app = await openLibrary();
  const { id } = await app.video("first/video.mp4");
  const form = new URLSearchParams({ player: "mpc", libraryId: id });
  const { headers } = await app.asAdmin("/follow", { method: "POST", body: form });
  assert.equal(headers.get("Location"), "/follow?player=mpc");
  assert.equal(app.mpc.playback.location, `${app.folder}/first/video.mp4`);
  await app.command("deovr", { command: "open", libraryId: id });
  await until("it is open", () => app.headset.playback.location);
  assert.equal((await app.follow(app.headset.playback.location)).status, 200);
});

mediaTest("only the four commands reach a player, and no answer has its password", async () => {
  await using app = await openLibrary();
  const refusals = [
    ["deovr", { command: ["run", "true"] }, 400],
    ["deovr", { command: "quit" }, 400],
    ["deovr", { command: "seek", timeMs: "1;2" }, 400],
    ["deovr", { command: "seek", timeMs: -1 }, 400],
    ["deovr", { command: "open", path: "/films/a.mp4" }, 400],
    ["deovr", { command: "open", libraryId: "/films/a.mp4" }, 404],
    ["kodi", { command: "pause" }, 404],
    ["vlc", { command: "pause" }, 409],
  ];
  for (const [name, body, status] of refusals) {
    const answer = await app.command(name, body);
    assert.equal(answer.status, status, answer.text);
    assert.doesNotMatch(answer.text, /hunter2/);
  }
  await app.command("deovr", { command: "seek", timeMs: 1500, path: "/films/a.mp4" });
  await until("it has a command", () => app.headset.commands.length);
  assert.deepEqual(app.headset.commands, [{ currentTime: 1.5 }]);
  const { items } = (await app.asAdmin("/api/players")).json;
  const vlc = { name: "vlc", connected: false, state: "idle", timeMs: 0, rate: 1, libraryId: null };
  assert.deepEqual(items[2], vlc);
  assert.doesNotMatch((await app.asAdmin("/follow")).text + app.log, /hunter2/);
});
