import assert from "node:assert/strict";
import manifest from "../../_build/manifest.ts";
import { formOf, startApp, until } from "../support/app.ts";
import { startLibrary, strokes } from "../support/media.ts";
import { ADMIN, makePass } from "../support/passes.ts";
import { HeadsetSimulator } from "../support/players/headset_simulator.ts";
import { MpcSimulator } from "../support/players/mpc_simulator.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5) });
const LIBRARY = { "clip.mp4": "video", "clip.jpg": "picture", "clip.funscript": strokes() };

/** Every route, with who may use it. Written out here, apart from the table that enforces it. */
const ROUTES = {
  anyone: [
    "GET /admin/index",
    "POST /admin/index",
    "GET /admin/sign-in",
    "POST /admin/sign-in",
    "GET /convert",
    "POST /convert",
    "GET /restim",
    "POST /restim",
    "GET /generate/index",
    "POST /generate/index",
    "GET /device",
    "GET /editor",
    "GET /healthz",
    "GET /mine",
    "GET /play",
    "GET /scripts/[id]/index",
    "GET /scripts/[id]/download",
    "GET /scripts/[id]/download/[name]",
    "GET /scripts/[id]/original",
    "GET /scripts/[id]/heatmap.png",
    "GET /scripts/[id]/heatmap.svg",
    "GET /scripts/[id]/thumbnail.png",
    "GET /scripts/[id]/revisions",
    "GET /scripts/[id]/unlock",
    "POST /scripts/[id]/unlock",
    "POST /api/convert",
    "POST /api/inspect",
    "POST /api/restim",
    "GET /api/scripts/[id]/index",
    "GET /api/scripts/[id]/revisions",
  ],
  browsers: ["GET /index", "GET /api/scripts/index"],
  uploaders: [
    "GET /upload",
    "POST /upload",
    "POST /samples",
    "POST /generate/save",
    "POST /scripts/[id]/copy",
    "POST /api/scripts/index",
    "POST /api/uploads",
  ],
  editors: [
    "GET /scripts/[id]/edit",
    "POST /scripts/[id]/edit",
    "POST /scripts/[id]/revisions",
    "POST /bulk",
    "POST /api/bulk",
    "POST /scripts/[id]/delete",
    "PATCH /api/scripts/[id]/index",
    "DELETE /api/scripts/[id]/index",
    "PUT /api/scripts/[id]/file",
  ],
  admins: [
    "GET /admin/duplicates",
    "POST /admin/duplicates",
    "POST /admin/passes/index",
    "POST /admin/passes/[id]/delete",
    "GET /api/passes/index",
    "POST /api/passes/index",
    "DELETE /api/passes/[id]",
    "POST /api/library/scan",
    "POST /library/scan",
    "POST /library/forget",
    "POST /library/[id]/share",
  ],
  passHolders: [
    "GET /library/index",
    "GET /library/attention",
    "POST /library/discreet",
    "GET /library/[id]/index",
    "GET /library/[id]/editor",
    "GET /library/[id]/pair",
    "POST /library/[id]/pair",
    "DELETE /api/library/history",
    "GET /library/[id]/poster",
    "GET /library/[id]/heatmap.png",
    "GET /api/library/index",
    "GET /api/library/scan",
    "GET /api/library/[id]",
    "PATCH /api/library/[id]",
    "GET /follow",
    "POST /follow",
    "GET /api/players/index",
    "GET /api/players/events",
    "GET /api/players/time",
    "GET /api/players/[name]/index",
    "POST /api/players/[name]/index",
    "GET /api/players/[name]/scripts/index",
    "GET /api/players/[name]/scripts/[key]",
  ],
  /** For pass holders too, but a headset is refused with status 200 and no video. */
  headsets: [
    "/heresphere/index",
    "/heresphere/auth",
    "/heresphere/scan",
    "/heresphere/[id]",
    "/deovr/index",
    "/deovr/[id]",
  ].flatMap((file) => [`GET ${file}`, `POST ${file}`]),
  /** They are asked with a link whose pass has been deleted. */
  linkHolders: [
    "GET /media/[link]/[name]",
    "POST /heresphere/events/[link]",
    "GET /media/[link]/subtitles/[key]/[name]",
    "GET /media/[link]/cover/[name]",
    "GET /media/[link]/scripts/[key]/[name]",
  ],
};

const ADMINS = ["admin token", "admin session"];
const EDITORS = [...ADMINS, "owner", "edit token", "edit cookie"];
const PASSES = ["pass code", "pass session"];
const EVERYONE = [...EDITORS, ...PASSES, "visitor", "other owner", "other token"];
const IN_EVERY_MODE = {
  anyone: EVERYONE,
  editors: EDITORS,
  admins: ADMINS,
  passHolders: [...ADMINS, ...PASSES],
  headsets: [...ADMINS, ...PASSES],
  linkHolders: [],
};
const ALLOWED = {
  "open": { ...IN_EVERY_MODE, browsers: EVERYONE, uploaders: EVERYONE },
  "read-only": { ...IN_EVERY_MODE, browsers: EVERYONE, uploaders: ADMINS },
  "private": { ...IN_EVERY_MODE, browsers: ADMINS, uploaders: ADMINS },
};

Deno.test("the table of this test has every route", () => {
  const served = Object.entries(manifest.routes).filter(([file]) => !file.includes("_"))
    .flatMap(([file, { handler }]) => Object.keys(handler).map((method) => `${method} /${file}`));
  assert.deepEqual(Object.values(ROUTES).flat().sort(), served.sort());
});

const cookieOf = ({ headers }) => ({ Cookie: headers.get("Set-Cookie").split(";")[0] });

function bodyFor(route: string, editToken: string, id: string, video) {
  if (/^POST .*(pair|share)/.test(route)) {
    return formOf([], { script: video.scripts[0].url.split("/").at(-2) });
  }
  if (route === "POST /api/bulk") return JSON.stringify({ ids: [id], addTags: ["new"] });
  if (route === "POST /bulk") return formOf([], { id, do: "unlisted" });
  if (route.startsWith("PATCH")) return '{"title":"Changed"}';
  if (!/^(POST|PUT)/.test(route)) return undefined;
  if (/passes/.test(route)) return '{"name":"Phone"}';
  if (/players/.test(route)) return '{"command":"pause"}';
  if (/follow/.test(route)) return new URLSearchParams({ player: "mpc", libraryId: video.id });
  const fields = /generate/.test(route)
    ? { step: "tween" }
    : /edit|unlock/.test(route)
    ? { title: "Title", visibility: "listed", token: editToken }
    : {};
  return formOf(CLIP, fields);
}

for (const [mode, allowed] of Object.entries(ALLOWED)) {
  Deno.test(`ACCESS=${mode}: every route answers each role as it should`, async () => {
    await using mpc = await new MpcSimulator().start();
    await using headset = await new HeadsetSimulator({ intervalMs: 200 }).start();
    headset.controls.open("/elsewhere/loose.mp4");
    const env = { ACCESS: mode, RATE_LIMIT: "0", PLAYERS: `${mpc.setting},${headset.setting}` };
    await using app = await startLibrary({ ...LIBRARY, "loose.funscript": strokes() }, env);
    const looseScript = async () =>
      (await app.asAdmin("/api/players/deovr/scripts")).json.scripts[0];
    await until("the headset has reported", looseScript);
    const looseKey = (await looseScript()).url.split("/").at(-1);
    const ended = await makePass(app);
    const [video] = (await app.request("/api/library", ended)).json.items;
    await app.asAdmin(`/api/passes/${ended.id}`, { method: "DELETE" });
    const other = await app.post("/api/scripts", CLIP, {}, ADMIN);
    let own;
    for (const role of EVERYONE) {
      for (const [kind, routes] of Object.entries(ROUTES)) {
        for (const route of routes) {
          if (!own || !await app.catalog.find(own.json.id) || kind === "editors") {
            own = await app.post("/api/scripts", CLIP, {}, ADMIN);
          }
          const { id, editToken } = own.json;
          const pass = /pass/.test(role + route) ? await makePass(app) : undefined;
          const headers = await {
            "visitor": () => ({}),
            "owner": () => cookieOf(own),
            "other owner": () => cookieOf(other),
            "edit token": () => ({ Authorization: `Bearer ${editToken}` }),
            "other token": () => ({ Authorization: `Bearer ${other.json.editToken}` }),
            "edit cookie": async () =>
              cookieOf(await app.post(`/scripts/${id}/unlock`, [], { token: editToken })),
            "pass code": () => pass.headers,
            "pass session": async () =>
              cookieOf(await app.request(`/admin/sign-in?token=${pass.code}`)),
            "admin token": () => ADMIN,
            "admin session": async () => cookieOf(await app.request("/admin/sign-in?token=secret")),
          }[role]();
          const [method, file] = route.split(" ");
          const ownId = /passes/.test(file)
            ? pass.id
            : /library|heresphere|deovr/.test(file)
            ? video.id
            : id;
          const path = file.replace(/\/index$/, "").replace("[id]", ownId).replace(
            "[link]",
            video.mediaUrl.split("/").at(-2),
          ).replace("[name]", "deovr").replace("[key]", looseKey) || "/";
          const stored = async () =>
            JSON.stringify([await app.catalog.count(), await app.catalog.find(id)]);
          const before = await stored();
          const { status, json, text } = await app.request(path, {
            // That stream has no end.
            method: file === "/api/players/events" ? "HEAD" : method,
            headers,
            body: bodyFor(route, editToken, id, video),
          });
          const isRefused = kind === "headsets"
            ? Number(json.access ?? json.authorized) < 1 && !/clip|token"/.test(text)
            : [401, 403].includes(status);
          const expected = allowed[kind].includes(role)
            ? status < 400 && !isRefused
            : isRefused && await stored() === before;
          assert.ok(expected, `${role}, ${route}: ${status}`);
        }
      }
    }
  });
}

Deno.test("another way to write a path gets past nothing", async () => {
  await using app = await startApp({ ACCESS: "private" });
  for (const path of ["/api/scripts/", "/api/%73cripts", "/%75pload", "/upload/"]) {
    for (const method of ["GET", "HEAD", "POST"]) {
      assert.equal((await app.request(path, { method })).status, 401, path);
    }
  }
});

Deno.test("without MEDIA_DIRS, the library's routes are no different from any wrong address", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  const pass = await makePass(app);
  for (
    const route of Object.values(ROUTES).flat().filter((route) =>
      /\/(library|media|heresphere|deovr)\//.test(route)
    )
  ) {
    const [method, file] = route.split(" ");
    for (const headers of [{}, pass.headers]) {
      const { status, text } = await app.request(file.replace(/\/index$/, ""), { method, headers });
      assert.equal(status, 404, route);
      assert.doesNotMatch(text, /library/i, route);
    }
  }
});
