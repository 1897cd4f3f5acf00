import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import { parseEnvFile } from "../../../lib/server/startup/env_file.ts";
import { greeting } from "../../../lib/server/startup/greeting.ts";
import { serverArguments } from "../../../lib/server/startup/permissions.ts";
import { parsePath, parsePathList } from "../../../lib/server/startup/setting_paths.ts";
import { readSettings, SETTING_NAMES } from "../../../lib/server/startup/settings.ts";
import { tempFolder } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { freePort, ROOT, spawnServer, taskCommand } from "../../support/server_process.ts";

const envOf = (settings) => new Map(Object.entries(settings));

Deno.test("a value in .env is taken as it is written", () => {
  for (
    const [line, value] of [
      ["DATA_DIR=D:\\new\\tv\\", "D:\\new\\tv\\"],
      ['DATA_DIR="D:\\new\\tv\\"', "D:\\new\\tv\\"],
      ["  data_dir = D:\\My videos #2  ", "D:\\My videos #2"],
      ["DATA_DIR=pa$word#1=2 # a comment", "pa$word#1=2"],
      ["export DATA_DIR='a # b' #a comment", "a # b"],
      ['$env:DATA_DIR = "Vidéos"', "Vidéos"],
      ['set DATA_DIR="a";"b"', '"a";"b"'],
      ['SET "DATA_DIR=D:\\My videos"', "D:\\My videos"],
      ["# DATA_DIR=not\r\n\r\nDATA_DIR=", ""],
    ]
  ) assert.deepEqual(parseEnvFile(line), { values: envOf({ DATA_DIR: value }), notes: [] }, line);
});

Deno.test("a line of .env that sets nothing is named, without its value", () => {
  assert.deepEqual(parseEnvFile("MEDIA_DIR=secret\n\n---secret").notes, [
    "Line 1 of .env was passed over, since MEDIA_DIR is not a setting.",
    "Line 3 of .env was passed over, since it does not have the form NAME=value.",
  ]);
  for (const line of ["ACCESS private", "setx ACCESS private", '"ACCESS": "private"']) {
    assert.throws(() => parseEnvFile(`\n${line}`), /Line 2 .* form ACCESS=value\.$/);
  }
});

Deno.test("of a setting that .env repeats the last counts, with a note", () => {
  assert.deepEqual(parseEnvFile("DATA_DIR=first\nPLAYERS=a\nDATA_DIR=\nplayers=b"), {
    values: envOf({ DATA_DIR: "", PLAYERS: "b" }),
    notes: [
      "Line 3 of .env replaces an earlier DATA_DIR. Remove one of them.",
      'Line 4 of .env replaces an earlier PLAYERS. To have both, write them on one line with "," between them.',
    ],
  });
});

Deno.test(".env.example sets nothing, shows every setting, and its values are good", () => {
  const example = Deno.readTextFileSync(`${ROOT}/.env.example`);
  assert.equal(parseEnvFile(example).values.size, 0);
  const { values, notes } = parseEnvFile(example.replace(/^#(?=\w)/gm, ""));
  assert.deepEqual([[...values.keys(), "DENO_DEPLOY"].sort(), notes], [
    SETTING_NAMES.toSorted(),
    [],
  ]);
  assert.equal(readSettings(values.set("ADMIN_TOKEN", "secret")).mediaDirs.length, 2);
});

Deno.test("the settings take Windows paths", () => {
  const list = 'D:\\My videos\\; "E:/more";F:;\\\\nas\\films\\new;\\\\?\\G:\\long;D:\\My videos;';
  assert.deepEqual(parsePathList("MEDIA_DIRS", list, win32), [
    "D:\\My videos",
    "E:\\more",
    "F:\\",
    "\\\\nas\\films\\new",
    "\\\\?\\G:\\long",
  ]);
  assert.equal(parsePath("DATA_DIR", '"C:\\Script deck"', win32), "C:\\Script deck");
  assert.throws(() => parsePathList("MEDIA_DIRS", "D:\\a:E:\\b", win32), /Put ";" between/);
  assert.throws(() => parsePathList("MEDIA_DIRS", "D:\\a", posix), /not Windows.*\/mnt\/d/);
  for (const path of ["~/a", "$HOME/a", "%USERPROFILE%\\a", "$env:USERPROFILE\\a"]) {
    assert.throws(() => parsePath("DATA_DIR", path, win32), /only a shell knows/);
  }
});

Deno.test("a Windows pipe gets the only permission with which Deno opens it", () => {
  const flags = serverArguments(envOf({ PLAYERS: "mpv://./pipe/mpv" }));
  assert.deepEqual(flags.filter((flag) => flag.startsWith("--allow")), ["--allow-all"]);
});

Deno.test("the greeting has the addresses that work, and the next step", () => {
  const greet = (env, start = {}) =>
    greeting(readSettings(envOf(env)), { url: "http://127.0.0.1:81", hasAdmin: true, ...start });
  assert.match(greet({}), /Only this computer.*HOST=0.0.0.0[^]*cli admin-link[^]*MEDIA_DIRS=/);
  const proxied = greet({ PUBLIC_URL: "https://deck.test", MEDIA_DIRS: "/a" }, {
    newAdminToken: "abc",
  });
  assert.match(
    proxied,
    /reach it at https:\/\/deck.test\n[^]*deck.test\/admin\/sign-in\?token=abc\n/,
  );
  assert.match(proxied, /Next: choose a video in Library/);
  assert.doesNotMatch(proxied, /Only this computer|MEDIA_DIRS/);
  assert.doesNotMatch(greet({ ADMIN_TOKEN: "secret" }), /secret/);
});

/** A folder whose tasks are the project's, with a `.env` of its own. */
function cloneWith(envFile: Uint8Array) {
  const clone = tempFolder();
  Deno.symlinkSync(`${ROOT}/_build`, `${clone.path}/_build`);
  const { start } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`)).tasks;
  const tasks = {
    build: "true",
    start: start.command.replace("tasks/", `--config '${ROOT}/deno.json' '${ROOT}'/tasks/`),
    cli: "deno run -A _build/main.js",
  };
  writeFiles(clone.path, { "deno.json": { tasks }, ".env": envFile });
  return clone;
}

Deno.test("the server and the commands read .env, and the environment wins", async () => {
  const port = freePort();
  const text = "\ufeffPORT=1\r\nDATA_DIR=my\\new data\r\nMEDIA_DIRS=Vidéos\r\nCOLOR=red\r\n";
  // As PowerShell writes it.
  const utf16 = Uint16Array.from(text, (letter) => letter.charCodeAt(0));
  using clone = cloneWith(new Uint8Array(utf16.buffer));
  writeFiles(clone.path, { "Vidéos/a.funscript": { actions: zigzag(3) } });
  const startWithOnlyPort = () => taskCommand("start", clone.path)({ PORT: String(port) });
  await using server = await spawnServer({}, startWithOnlyPort);
  try {
    assert.equal(server.url, `http://127.0.0.1:${port}`);
    const headers = { Authorization: `Bearer ${/token=(\w+)/.exec(server.output())[1]}` };
    const scan = await server.request("/api/library/scan", { method: "POST", headers });
    assert.equal(scan.json.scripts, 1);
    await server.upload(scriptFile("a.funscript", { actions: zigzag(3) }));
    const exported = await cli(clone.path, ["export", "out"], { root: clone.path });
    assert.match(exported.err, /COLOR is not a setting.\nExported 1 script/);
    assert.ok(Deno.statSync(`${clone.path}/my\\new data/scriptdeck.sqlite`).isFile);
  } finally {
    await server.kill("SIGTERM");
  }
  assert.match(server.output(), /COLOR is not a setting/);
  assert.doesNotMatch(server.output(), /Deno|request\.signal/);
});

Deno.test("the server and the commands name a .env.txt once, and do not read it", async () => {
  using clone = cloneWith(new Uint8Array());
  writeFiles(clone.path, { ".env.txt": "ACCESS=wrong" });
  const note = /^The file \.env\.txt is not read\. To use its settings, rename it to \.env\.$/gm;
  const startWithOnlyPort = () => taskCommand("start", clone.path)({ PORT: String(freePort()) });
  await using server = await spawnServer({}, startWithOnlyPort);
  try {
    const { code, err } = await cli(clone.path, ["admin-link"], { root: clone.path });
    assert.deepEqual([code, err.match(note)?.length], [0, 1]);
  } finally {
    await server.kill("SIGTERM");
  }
  assert.equal(server.output().match(note)?.length, 1);
});

Deno.test("admin-link replaces the link of a running server, and ends its sign-ins", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: data.path, PORT: String(freePort()) };
  const tooEarly = await cli(data.path, ["admin-link"], { env });
  assert.deepEqual([tooEarly.code, /There is no catalog/.test(tooEarly.err)], [2, true]);

  await using server = await spawnServer(env);
  const signIn = async (link) =>
    (await server.request(link.replace(server.url, ""))).headers.get("Set-Cookie")?.split(";")[0];
  const isAdmin = async (cookie) =>
    !/Admin token/.test((await server.request("/admin", { headers: { cookie } })).text);
  const [oldLink] = /\S+token=\w+/.exec(server.output());
  const oldCookie = await signIn(oldLink);
  assert.ok(await isAdmin(oldCookie));

  const { out } = await cli(data.path, ["admin-link"], { env });
  assert.ok(out.startsWith(`${server.url}/admin/sign-in?token=`));
  assert.deepEqual([await isAdmin(oldCookie), await signIn(oldLink)], [false, undefined]);
  assert.ok(await isAdmin(await signIn(out.trim())));
});
