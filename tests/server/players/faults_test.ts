// Players that cannot be reached, and players that send what they should not.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer } from "node:net";
import { ExternalPlayer } from "../../../lib/server/players/external_player.ts";
import { VlcLength } from "../../../lib/server/players/kinds/vlc_length.ts";
import { parsePlayerAddresses } from "../../../lib/server/players/player_addresses.ts";
import { deviceTest as socketTest } from "../../playback/devices/device_rigs.ts";
import { tempFolder, until } from "../../support/app.ts";
import { frameOf, HeadsetSimulator } from "../../support/players/headset_simulator.ts";
import { freePort } from "../../support/server_process.ts";

function connectTo(setting) {
  const options = { onChange() {}, knownDurationMs() {} };
  const player = new ExternalPlayer(parsePlayerAddresses(setting)[0], options);
  return Object.assign(player, {
    now: () => player.readClock(performance.now()),
    [Symbol.asyncDispose]: () => player.close(),
  });
}

async function problemOf(setting) {
  await using player = connectTo(setting);
  await until("it has a problem", () => player.problem);
  return player.problem;
}

/** A server that hands each connection to `serve`, on a socket file or else on a free port. */
async function listen(serve, path?) {
  const server = createServer((socket) => serve(socket.on("error", () => {})));
  await once(server.listen(path ?? { host: "127.0.0.1", port: 0 }), "listening");
  return { port: server.address().port, [Symbol.dispose]: () => server.close() };
}

/** A web server that answers with the `[status, body]` that `answer` gives for a path. */
const webServer = (answer) =>
  listen((socket) =>
    socket.once("data", (request) => {
      const [status, body] = answer(String(request).split(" ")[1]);
      socket.end(`HTTP/1.0 ${status} X\r\nLocation: /elsewhere\r\n\r\n${body}`);
    })
  );

socketTest("a player that is not there is told with the step and its own setting", async () => {
  using folder = tempFolder();
  const closed = `127.0.0.1:${freePort()}`;
  const cases = [
    [`mpv://${folder.path}/none`, "find", /no socket at .*none/, /--input-ipc-server/],
    [`vlc://:pw@${closed}`, "connect", /Nothing listens at 127/, /Main interfaces/],
    [`mpc://${closed}`, "connect", /Nothing listens/, /Listen on port/],
    [`deovr://${closed}`, "connect", /Nothing listens/, /Enable remote control/],
    [`heresphere://${closed}`, "connect", /Nothing listens/, /Timestamp Server/],
  ];
  for (const [setting, step, message, advice] of cases) {
    const problem = await problemOf(setting);
    assert.equal(problem.step, step, setting);
    assert.match(problem.message, message);
    assert.match(problem.advice, advice);
  }
});

socketTest("a web interface that refuses, or is something else, is told apart", async () => {
  const cases = [
    ["vlc://:hunter2@", [401, ""], "sign-in", /refused the password/],
    ["vlc://:hunter2@", [404, ""], "read", /status 404/],
    ["vlc://:hunter2@", [200, '{"state":'], "read", /not the status of VLC/],
    ["vlc://:hunter2@", [302, ""], "read", /not the status of VLC/],
    ["vlc://:hunter2@", [200, " ".repeat(1e6)], "read", /not the status of VLC/],
    ["mpc://", [200, "<h1>A router</h1>"], "read", /not the status of MPC/],
  ];
  for (const [start, answer, step, message] of cases) {
    const asked = new Set();
    using server = await webServer((path) => (asked.add(path), answer));
    const problem = await problemOf(`${start}127.0.0.1:${server.port}`);
    assert.equal(problem.step, step);
    assert.match(problem.message, message);
    assert.ok(!JSON.stringify(problem).includes("hunter2"));
    assert.equal(asked.size, 1);
  }
});

socketTest("a headset's bad frames are skipped, and an oversized one hangs up", async () => {
  await using headset = await new HeadsetSimulator().start();
  headset.isSilent = true;
  await using player = connectTo(headset.setting);
  await until("it is connected", () => player.commands);
  await player.commands.seek(0);
  await until("the headset has it", () => headset.commands.length);
  const paused = { path: "港.mp4", playerState: 1, currentTime: 10.5, playbackSpeed: 1.5 };
  const frames = ["{", "null", "\0\u00ff", JSON.stringify(paused)].map(frameOf);
  for (const byte of Buffer.concat(frames)) headset.sendBytes(Buffer.of(byte));
  await until("it has read them", () => player.video);
  assert.deepEqual([player.video.location, player.now().timeMs], ["港.mp4", 10_500]);

  headset.sendBytes(frameOf('{"playerState":0,"currentTime":1e999,"playbackSpeed":-1}'));
  await until("it waits", () => player.now().state === "waiting");
  assert.deepEqual([player.now().timeMs, player.now().rate], [10_500, 1.5]);

  headset.sendBytes(Buffer.of(1, 0, 1, 0));
  await until("it has hung up", () => player.problem);
  assert.match(player.problem.message, /over 64 KiB/);
  assert.equal(player.now().state, "idle");
  headset.isSilent = false;
  await until("it is back", () => player.commands);
});

socketTest("mpv's bad and oversized lines are skipped, and a path is completed", async () => {
  using folder = tempFolder();
  const change = (name, data) => `${JSON.stringify({ event: "property-change", name, data })}\n`;
  const text = change("working-directory", "/videos") + change("path", "é/clip.mkv") +
    change("path", "x".repeat(300_000)) + "{\n7\n\n" + change("unknown", { pause: false }) +
    change("speed", "fast") + change("pause", true) + change("time-pos", 12.5);
  const bytes = Buffer.from(text);
  const insideLetter = bytes.indexOf("é") + 1;
  using _server = await listen((socket) => {
    socket.write(bytes.subarray(0, insideLetter));
    socket.once("data", () => socket.write(bytes.subarray(insideLetter)));
  }, `${folder.path}/mpv`);
  await using player = connectTo(`mpv://${folder.path}/mpv`);
  await until("it has read them", () => player.now().timeMs === 12_500);
  assert.deepEqual([player.video.location, player.now().state], ["/videos/é/clip.mkv", "paused"]);
});

socketTest(
  "VLC with a huge playlist and a position in bytes gives a name and seconds",
  async () => {
    const startedAt = performance.now();
    const status = () => ({
      state: "playing",
      rate: 1,
      currentplid: 4,
      length: 600,
      time: 100 + Math.floor((performance.now() - startedAt) / 1000),
      position: 0.5,
      information: { category: { meta: { filename: "clip.avi" } } },
    });
    const playlist = { name: "x".repeat(1e5) };
    using server = await webServer((path) => [
      200,
      JSON.stringify(path.includes("playlist") ? playlist : status()),
    ]);
    await using player = connectTo(`vlc://:pw@127.0.0.1:${server.port}`);
    await until("it plays", () => player.now().state === "playing");
    const { timeMs, uncertaintyMs } = player.now();
    assert.equal(player.video.location, "clip.avi");
    assert.ok(Math.abs(timeMs - (100_000 + performance.now() - startedAt)) < 600);
    assert.ok(uncertaintyMs >= 100);
  },
);

Deno.test("the length that VLC rounds down is recovered from its reports", () => {
  const length = new VlcLength();
  for (const time of [58.4, 58.95, 59.03]) {
    assert.ok(length.add({ time: Math.floor(time), length: 60, position: time / 60.7 }));
  }
  const { durationMs, uncertaintyMs } = length.estimate();
  assert.ok(Math.abs(durationMs - 60_700) <= uncertaintyMs && uncertaintyMs < 50);
  assert.equal(length.estimate(60_700).durationMs, 60_700);
  assert.equal(length.estimate(60_100).durationMs, durationMs);
});
