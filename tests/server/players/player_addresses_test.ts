import assert from "node:assert/strict";
import { serverArguments } from "../../../lib/server/startup/permissions.ts";
import { readSettings } from "../../../lib/server/startup/settings.ts";
import { StartError } from "../../../lib/server/startup/start_error.ts";

const playersOf = (PLAYERS, more = {}) =>
  readSettings(new Map(Object.entries({ PLAYERS, ...more }))).players;

Deno.test("PLAYERS gives each player a name, and its usual port", () => {
  const players = playersOf(
    "mpv:///tmp/my%20mpv.sock, VLC://:pw@localhost,mpc://10.0.0.2:99/ ,deovr://[::1],deovr://quest,mpv://./pipe/mpv,",
  );
  assert.deepEqual(players.map(({ name, label, endpoint }) => [name, label, endpoint]), [
    ["mpv", "mpv", { path: "/tmp/my mpv.sock" }],
    ["vlc", "VLC", { host: "localhost", port: 8080 }],
    ["mpc", "MPC", { host: "10.0.0.2", port: 99 }],
    ["deovr", "DeoVR", { host: "::1", port: 23554 }],
    ["deovr-2", "DeoVR 2", { host: "quest", port: 23554 }],
    ["mpv-2", "mpv 2", { path: String.raw`\\.\pipe\mpv` }],
  ]);
});

Deno.test("a password may be written as it is, or escaped", () => {
  const written = ["a,b@c/#?:", "100%", "a%40b"];
  const passwords = written.map((text) => playersOf(`vlc://:${text}@host:1`)[0].password);
  assert.deepEqual(passwords, ["a,b@c/#?:", "100%", "a@b"]);
});

Deno.test("a bad entry is named by its place and given its form, without its password", () => {
  const cases = {
    "mpv:///a.sock,kodi://:hunter2@host": /Entry 2 of PLAYERS must start with one of mpv:\/\//,
    "vlc://host:8080": /vlc:\/\/:PASSWORD@HOST:8080/,
    "vlc://user:hunter2@host": /vlc:\/\/:PASSWORD@HOST:8080/,
    "vlc://:hunter2@host:70000": /Entry 1/,
    "heresphere://:hunter2@host": /heresphere:\/\/HOST:23554/,
    "mpv://mpv.sock": /mpv:\/\/\/path\/to\/socket/,
    "mpv:///a,b.sock": /no comma/,
    "mpv:///a.sock vlc://:hunter2@host": /Entry 1 of PLAYERS holds a second address/,
    "vlc://:hunter2@host;vlc://:other@elsewhere": /Separate them with a comma/,
  };
  for (const [setting, message] of Object.entries(cases)) {
    const isRight = (error) =>
      error instanceof StartError && message.test(error.message) && !/hunter2/.test(error.message);
    assert.throws(() => playersOf(setting), isRight, setting);
  }
});

Deno.test("PLAYERS is refused where nobody could use it", () => {
  const DATABASE_URL = "postgres://localhost/db";
  assert.throws(() => playersOf("mpc://host", { DATABASE_URL }), /set ADMIN_TOKEN/);
  assert.throws(() => playersOf("mpc://host", { DENO_DEPLOY: "1", DATABASE_URL }), /Unset PLAYERS/);
});

Deno.test("the server gets permission for its players' addresses and no others", () => {
  const env = { DATA_DIR: "/data", PLAYERS: "mpv:///run/mpv.sock,vlc://:hunter2@[::1],deovr://q" };
  const flags = serverArguments(new Map(Object.entries(env)));
  const allowed = (kind) => flags.find((flag) => flag.startsWith(`--allow-${kind}=`)).split("=")[1];
  const hosts = allowed("net").replace("unix:/run/mpv.sock,", "");
  assert.equal(hosts, "127.0.0.1:8000,[::1]:8080,q:23554");
  assert.equal(allowed("write"), "/data,/run/mpv.sock");
  assert.ok(!flags.join().includes("hunter2"));
});
