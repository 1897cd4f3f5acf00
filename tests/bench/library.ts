// VIDEOS sets the size of the library, and STREAM_MB that of the streamed file.
import { setTimeout as sleep } from "node:timers/promises";
import { formatCount } from "../../lib/script/model/wording.ts";
import { tempFolder, until } from "../support/app.ts";
import { emptyStore, HAS_POSTGRES } from "../support/databases.ts";
import { clip, HAS_FFMPEG, libraryClient } from "../support/media.ts";
import { writeFiles } from "../support/folders.ts";
import { percentile } from "../support/percentile.ts";
import { zigzag } from "../support/scripts.ts";
import { freePort, spawnServer } from "../support/server_process.ts";
import { ms, peakMegabytes, within } from "./report.ts";

const VIDEOS = Number(Deno.env.get("VIDEOS") ?? 10_000);
const STREAM_MB = Number(Deno.env.get("STREAM_MB") ?? 2048);
const WORDS = "harbour meadow river ridge valley coast forest island canyon glacier dune".split(
  " ",
);

/** Videos with a script each, a hundred to a folder. */
function writeLibrary(folder: string) {
  const actions = JSON.stringify(zigzag(2000, 150));
  for (let i = 0; i < VIDEOS; i++) {
    const name = `Set ${Math.floor(i / 100)}/${WORDS[i % 11]} ${WORDS[i % 7]} ${i}`;
    const script = `{"metadata":{"title":"${i}"},"actions":${actions}}`;
    writeFiles(folder, { [`${name}.mp4`]: clip(), [`${name}.funscript`]: script });
  }
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function run(program: string, ...args: string[]) {
  const { success } = await new Deno.Command(program, { args, stdout: "null" }).spawn().status;
  if (!success) throw new Error(`${program} failed.`);
}

async function pageMs(library, path: string): Promise<number> {
  return await timed(async () => {
    const { status, text } = await library.asAdmin(path);
    if (status !== 200) throw new Error(`${path}: ${text}`);
  });
}

async function* scanAndBrowse(media: string, engine: string) {
  await using store = await emptyStore(engine);
  const started = performance.now();
  await using server = await spawnServer({
    ...store.env,
    ADMIN_TOKEN: "secret",
    MEDIA_DIRS: media,
  });
  const library = libraryClient(server);
  let namesMs;
  const meanwhile = [];
  while ((await library.asAdmin("/api/library/scan")).json.scanning || !namesMs) {
    const asked = performance.now();
    const { text } = await library.asAdmin("/library");
    meanwhile.push(performance.now() - asked);
    if (text.includes(`>${formatCount(VIDEOS)} videos<`)) namesMs ??= performance.now() - started;
    await sleep(100);
  }
  const allMs = performance.now() - started;
  const totals = await library.scan();
  if (totals.scripts !== VIDEOS) throw new Error(JSON.stringify(totals));
  yield within(
    `${engine}: from the start until all ${formatCount(VIDEOS)} names are listed`,
    namesMs,
    3000,
  );
  yield within(`${engine}: until every file has been read`, allMs, 90_000);
  yield within(
    `${engine}: the library's page meanwhile, 95th percentile`,
    percentile(meanwhile, 95),
    100,
    `; the slowest ${ms(Math.max(...meanwhile))}`,
  );

  const [rescans, finds] = [[], []];
  for (let round = 0; round < 7; round++) {
    finds.push(await timed(() => run("find", media, "-printf", "%p %s %T@\\n")));
    rescans.push(await timed(library.scan));
  }
  const [rescanMs, findMs] = [rescans, finds].map((times) => percentile(times, 50));
  yield [
    `${engine}: a rescan with no change`,
    `${ms(rescanMs)}, ${(rescanMs / findMs).toFixed(1)} times \`find -printf\` (${ms(findMs)})`,
    "≤ 10 times",
    rescanMs <= 10 * findMs,
  ];

  const videos = await library.list("sort=random");
  for (const { id } of videos) await library.remember(id, { positionMs: 500, favourite: true });
  const paths = [
    ...[
      "",
      "q=river",
      "q=ridge+coast+12",
      "folder=Set+3",
      "hasScript=true&multiAxis=false&minSpeed=10",
    ],
    ...["added", "played", "duration", "speed", "random&seed=1"].map((sort) => `sort=${sort}`),
  ].map((query) => `/library?${query}`);
  paths.push(`/library/${videos[0].id}?sort=speed`, "/library/attention");
  const times = [];
  for (let round = 0; round < 20; round++) {
    for (const path of paths) times.push(await pageMs(library, path));
  }
  yield within(`${engine}: a page or a search, 95th percentile`, percentile(times, 95), 50);
  const peak = peakMegabytes(server.pid);
  yield [`${engine}: peak memory`, `${peak} MB`, "< 768 MB", peak < 768];
}

/** Serves `folder` as Debian's own configuration does, with `sendfile`. */
async function startNginx(folder: string) {
  const port = freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder};`).join(" ");
  Deno.writeTextFileSync(
    `${folder}/nginx.conf`,
    `daemon off; master_process off; pid ${folder}/nginx.pid; error_log stderr; events {}
     http { access_log off; sendfile on; tcp_nopush on; ${temporary}
       server { listen 127.0.0.1:${port}; root ${folder}; } }`,
  );
  const args = ["-e", "stderr", "-c", `${folder}/nginx.conf`];
  const child = new Deno.Command("nginx", { args }).spawn();
  const url = `http://127.0.0.1:${port}`;
  await until(
    "nginx listens",
    () => fetch(`${url}/nginx.conf`, { method: "HEAD" }).catch(() => false),
  );
  return { url, [Symbol.asyncDispose]: () => child[Symbol.asyncDispose]() };
}

function residentMegabytes(pid: number): number {
  return Number(/VmRSS:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))[1]) / 1024;
}

async function* streaming() {
  using media = tempFolder();
  const megabyte = new Uint8Array(2 ** 20).map(() => 256 * Math.random());
  writeFiles(media.path, { "large.mp4": clip() });
  for (let i = 0; i < STREAM_MB; i++) {
    Deno.writeFileSync(`${media.path}/large.mp4`, megabyte, { append: true });
  }
  await using store = await emptyStore("sqlite");
  await using server = await spawnServer({
    ...store.env,
    ADMIN_TOKEN: "secret",
    MEDIA_DIRS: media.path,
  });
  await using nginx = await startNginx(media.path);
  const library = libraryClient(server);
  await library.scan();
  const [{ mediaUrl }] = await library.list();
  const download = (url: string) =>
    run("curl", "--silent", "--fail", "--noproxy", "*", "--output", "/dev/null", url);

  const before = residentMegabytes(server.pid);
  let most = before;
  const sampler = setInterval(() => most = Math.max(most, residentMegabytes(server.pid)), 10);
  await Promise.all([1, 2, 3, 4].map(() => download(mediaUrl)));
  clearInterval(sampler);
  yield [
    "Extra memory for four streams at once",
    `${Math.round(most - before)} MB`,
    "< 100 MB",
    most - before < 100,
  ];

  const [ours, theirs] = [[], []];
  for (let round = 0; round < 5; round++) {
    ours.push(await timed(() => download(mediaUrl)));
    theirs.push(await timed(() => download(`${nginx.url}/large.mp4`)));
  }
  const [ourRate, theirRate] = [ours, theirs].map((times) =>
    1000 * STREAM_MB / percentile(times, 50)
  );
  yield [
    `Streaming ${formatCount(STREAM_MB)} MB to curl`,
    `${formatCount(ourRate)} MB/s, ${(ourRate / theirRate).toFixed(2)} of nginx's ${
      formatCount(theirRate)
    } MB/s`,
    "≥ 0.5",
    ourRate >= theirRate / 2,
  ];
}

export default async function* library() {
  if (!HAS_FFMPEG) return yield ["The library", "Skipped: it needs ffmpeg, nginx and curl"];
  {
    using media = tempFolder();
    writeLibrary(media.path);
    for (const engine of HAS_POSTGRES ? ["sqlite", "postgres"] : ["sqlite"]) {
      yield* scanAndBrowse(media.path, engine);
    }
  }
  yield* streaming();
}
