// The built server as a process of its own, under 16 connections that each wait for their answer.
import { describeUpload } from "../../lib/server/catalog/describe_upload.ts";
import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { tempFolder } from "../support/app.ts";
import { cli } from "../support/cli.ts";
import { writeFiles } from "../support/folders.ts";
import { emptyStore, HAS_POSTGRES, runSql } from "../support/databases.ts";
import { makeOldCatalog } from "../support/old_catalog.ts";
import { percentile } from "../support/percentile.ts";
import { lifelike } from "../support/scripts.ts";
import { spawnServer } from "../support/server_process.ts";
import { ms, within } from "./report.ts";

const CONNECTIONS = 16, REQUESTS = 2000;
const ENTRIES = Number(Deno.env.get("BENCH_ENTRIES") ?? 100_000);
const random = seededRandom(8);
const any = (list) => list[Math.floor(random() * list.length)];
/** As in real text, a few words are very common and most are rare. */
const usual = (list) => list[Math.floor(list.length ** random()) - 1];
const wordsOf = (count: number) =>
  Array.from(
    { length: count },
    () =>
      Array.from({ length: 2 + 2.5 * random() }, () => any("bcdfghklmnprstvw") + any("aeiou")).join(
        "",
      ),
  );
const [WORDS, TAGS, NAMES] = [20_000, 500, 2000].map(wordsOf);

const textOf = (words: number) => Array.from({ length: words }, () => usual(WORDS)).join(" ");

/** Uploads with the text of a real catalog, where three in ten have a description. */
function uploads(count: number) {
  const shape = describeUpload([{
    name: "a.funscript",
    bytes: new TextEncoder().encode(JSON.stringify({ actions: lifelike(10) })),
  }]);
  return Array.from({ length: count }, (_, i) => ({
    ...shape,
    labels: {
      title: textOf(4),
      tags: [...new Set([1, 2, 3].map(() => usual(TAGS)))],
      visibility: "listed",
    },
    stats: { ...shape.stats, durationMs: Math.round(5e6 * random()), averageSpeed: 500 * random() },
    details: {
      ...shape.details,
      creator: usual(NAMES),
      description: random() < 0.3 ? textOf(10 + 50 * random()) : "",
      files: [{ name: `${textOf(2)} ${i}.funscript`, format: "funscript" }],
    },
    contentHash: crypto.randomUUID(),
    thumbnail: new Uint8Array(1),
  }));
}

/** How long a command takes. */
async function timed(folder: string, args: string[], env): Promise<number> {
  const started = performance.now();
  const { code, err } = await cli(folder, args, { env });
  if (code) throw new Error(err);
  return performance.now() - started;
}

/** A server whose older scripts are all measured, and a database that has settled. */
async function settledServer(env) {
  const server = await spawnServer(env);
  const isMeasured = async () => /in motion/.test((await server.request("/?order=asc")).text);
  while (!await isMeasured()) await new Promise((resume) => setTimeout(resume, 500));
  // What PostgreSQL does by itself within minutes.
  for (const sql of env.DATABASE_URL ? ["vacuum analyze", "checkpoint"] : []) {
    await runSql(env.DATABASE_URL, sql);
  }
  return server;
}

/** A bare client, since `fetch` would take as much of the two cores as the server does. */
async function connect(url: string) {
  const conn = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(url).port) });
  const buffer = new Uint8Array(65_536);
  async function get(path: string): Promise<boolean> {
    await conn.write(
      new TextEncoder().encode(
        `GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\n\r\n`,
      ),
    );
    for (let size = 0;;) {
      size += await conn.read(buffer.subarray(size)) ?? NaN;
      if (Number.isNaN(size)) throw new Error("The server closed the connection.");
      const [head, body] = new TextDecoder("latin1").decode(
        buffer.subarray(0, Math.min(size, 2000)),
      ).split("\r\n\r\n");
      const length = Number(/content-length: (\d+)/i.exec(head)?.[1]);
      if (body !== undefined && size >= head.length + 4 + length) {
        return head.startsWith("HTTP/1.1 200");
      }
    }
  }
  return { get, [Symbol.dispose]: () => conn.close() };
}

async function load(url: string, pathOf: () => string) {
  const times = [];
  let errors = 0;
  await Promise.all(Array.from({ length: CONNECTIONS }, async () => {
    using client = await connect(url);
    while (times.length < REQUESTS + 500) {
      const started = performance.now();
      if (!await client.get(pathOf())) errors++;
      times.push(performance.now() - started);
    }
  }));
  return { p95: percentile(times.slice(500), 95), errors };
}

export default async function* catalog() {
  using folder = tempFolder();
  writeFiles(
    folder.path,
    Object.fromEntries(
      Array.from(
        { length: 1000 },
        (_, i) => [`in/${usual(WORDS)} ${i}.funscript`, { actions: lifelike(2000, i) }],
      ),
    ),
  );
  if (!HAS_POSTGRES) yield ["PostgreSQL", "not run: set TEST_DATABASE_URL"];
  for (const engine of HAS_POSTGRES ? ["sqlite", "postgres"] : ["sqlite"]) {
    await using imported = await emptyStore(engine);
    const importMs = await timed(folder.path, ["import", "in"], imported.env);
    yield within(`${engine}: import 1,000 scripts of 2,000 actions`, importMs, 20_000);

    await using small = await emptyStore(engine);
    await makeOldCatalog(small.env, uploads(1000));
    await using smallServer = await settledServer(small.env);
    const { p95: smallMs } = await load(smallServer.url, () => "/");
    yield [`${engine}, 1,000 entries: catalog page, p95`, ms(smallMs)];

    await using store = await emptyStore(engine);
    const entries = uploads(ENTRIES);
    const ids = await makeOldCatalog(store.env, entries);
    const subject = `${engine}, ${ENTRIES.toLocaleString("en")} entries`;
    const upgradeMs = await timed(folder.path, ["migrate"], store.env);
    yield within(`${subject}: upgrade from schema version 1`, upgradeMs, 120_000);
    await using server = await settledServer(store.env);
    const videoName = () => any(entries).details.files[0].name.replace(".funscript", ".mp4");
    const sort = () => any(["newest", "title", "duration", "speed"]);
    for (
      const [work, pathOf] of Object.entries({
        "catalog page": () => "/",
        "script page": () => `/scripts/${any(ids)}`,
        "tag filter": () => `/?tag=${usual(TAGS)}`,
        "search for a word": () => `/?q=${usual(WORDS)}`,
        "search for two words, in any order": () =>
          `/?q=${usual(WORDS)}+${usual(WORDS)}&sort=${sort()}`,
        "search for a file name": () => `/?q=${encodeURIComponent(videoName())}`,
      })
    ) {
      const { p95, errors } = await load(server.url, pathOf);
      yield [
        `${subject}: ${work}, p95`,
        `${ms(p95)}, ${errors} errors`,
        "< 50 ms",
        p95 < 50 && !errors,
      ];
      if (work !== "catalog page") continue;
      yield [
        `${engine}: that against 1,000 entries`,
        `${(p95 / smallMs).toFixed(2)} times`,
        "≤ 2 times",
        p95 <= 2 * smallMs,
      ];
    }
  }
}
