import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash, randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../../support/app.ts";
import { clip, mediaTest, startLibrary, strokes } from "../../support/media.ts";
import { makePass } from "../../support/passes.ts";

const GIGABYTE = 2 ** 30;

mediaTest("every case of Range is answered as RFC 9110 says", async () => {
  const bytes = clip();
  const size = bytes.length;
  await using app = await startLibrary({ "a b.mp4": bytes });
  const { mediaUrl } = await app.video("a b.mp4");
  assert.match(mediaUrl, /\/a%20b\.mp4$/);
  const head = await app.follow(mediaUrl, { method: "HEAD" });
  const names = ["Content-Length", "Accept-Ranges", "Content-Type"];
  assert.deepEqual(names.map((name) => head.headers.get(name)), [`${size}`, "bytes", "video/mp4"]);

  const [etag, modified] = ["ETag", "Last-Modified"].map((name) => head.headers.get(name));
  for (
    const [headers, status, start = 0, end = size] of [
      [{}, 200],
      [{ Range: "bytes=0-1" }, 206, 0, 2],
      [{ Range: "bytes=0-" }, 206],
      [{ Range: "bytes=100-" }, 206, 100],
      [{ Range: "bytes=100-199" }, 206, 100, 200],
      [{ Range: "bytes=100-99999999999999999999" }, 206, 100],
      [{ Range: "bytes=-10" }, 206, size - 10],
      [{ Range: `bytes=-${size + 1}` }, 206],
      [{ Range: `bytes=${size}-` }, 416, 0, 0],
      [{ Range: "bytes=-0" }, 416, 0, 0],
      [{ Range: "bytes=0-1,5-6" }, 200],
      [{ Range: "bytes=9-2" }, 200],
      [{ Range: "bytes=-" }, 200],
      [{ Range: "frames=0-1" }, 200],
      [{ Range: "bytes=5-", "If-Range": etag }, 206, 5],
      [{ Range: "bytes=5-", "If-Range": modified }, 206, 5],
      [{ Range: "bytes=5-", "If-Range": `W/${etag}` }, 200],
      [{ Range: "bytes=5-", "If-Range": '"other"' }, 200],
      [{ "If-None-Match": etag }, 304, 0, 0],
    ]
  ) {
    const answer = await app.follow(mediaUrl, { headers });
    const range = { 206: `bytes ${start}-${end - 1}/${size}`, 416: `bytes */${size}` }[status];
    assert.deepEqual(
      [answer.status, answer.headers.get("Content-Range"), answer.bytes],
      [status, range ?? null, bytes.slice(start, end)],
      JSON.stringify(headers),
    );
  }
  app.remove("a b.mp4");
  assert.equal((await app.follow(mediaUrl)).status, 404);
});

/** A library with one file of 5 GB that takes no room, and ends in `end`. */
async function withHugeFile() {
  const app = await startLibrary({ "huge.mp4": clip() });
  Deno.truncateSync(`${app.folder}/huge.mp4`, 5 * GIGABYTE);
  Deno.writeTextFileSync(`${app.folder}/huge.mp4`, "end", { append: true });
  return app;
}

function timesOpen(path: string): number {
  return [...Deno.readDirSync("/proc/self/fd")].filter(({ name }) => {
    try {
      return Deno.readLinkSync(`/proc/self/fd/${name}`) === path;
    } catch {
      return false;
    }
  }).length;
}

mediaTest("a huge file starts at once, and an abandoned request closes it", async () => {
  await using app = await withHugeFile();
  const { mediaUrl } = await app.video("huge.mp4");
  const tail = await app.follow(mediaUrl, { headers: { Range: `bytes=${5 * GIGABYTE}-` } });
  assert.equal(tail.text, "end");
  const readers = await Promise.all([1, 2, 3].map(async () => {
    const reader = (await fetch(mediaUrl)).body.getReader();
    await reader.read();
    return reader;
  }));
  assert.ok(timesOpen(`${app.folder}/huge.mp4`) >= 3);
  await Promise.all(readers.map((reader) => reader.cancel()));
  await until("the file is closed", () => !timesOpen(`${app.folder}/huge.mp4`));
}, { ignore: Deno.build.os !== "linux" });

mediaTest("a file of many chunks arrives whole at readers that take turns and lag", async () => {
  const bytes = Buffer.concat([clip(), randomBytes(24 * 2 ** 20)]);
  await using app = await startLibrary({ "long.mp4": bytes });
  const { mediaUrl } = await app.video("long.mp4");
  const digests = await Promise.all([0, 1_000_001].map(async (start) => {
    const headers = { "Range": `bytes=${start}-`, "Accept-Encoding": "gzip" };
    const hash = createHash("sha256");
    for await (const chunk of (await fetch(mediaUrl, { headers })).body) {
      hash.update(chunk);
      await sleep(1);
    }
    return hash.digest("hex");
  }));
  const digestFrom = (start) => createHash("sha256").update(bytes.subarray(start)).digest("hex");
  assert.deepEqual(digests, [digestFrom(0), digestFrom(1_000_001)]);
});

mediaTest("deleting a pass cuts off the stream that it has open", async () => {
  await using app = await withHugeFile();
  const pass = await makePass(app);
  const [{ mediaUrl }] = (await app.request("/api/library", pass)).json.items;
  const { body } = await fetch(mediaUrl);
  await app.asAdmin(`/api/passes/${pass.id}`, { method: "DELETE" });
  let received = 0;
  await assert.rejects(async () => {
    for await (const chunk of body) received += chunk.length;
  });
  assert.ok(received < GIGABYTE / 4, `${received}`);
});

mediaTest("a link covers one video, is not the pass, and ends with it", async () => {
  await using app = await startLibrary({
    "a.mp4": clip(),
    "a.funscript": strokes(),
    "b.mp4": clip(),
  });
  const [pass, other] = [await makePass(app), await makePass(app)];
  const [a, b] = (await app.request("/api/library", pass)).json.items;
  const [othersA] = (await app.request("/api/library", other)).json.items;
  const statusOf = async (url: string) => (await app.follow(url)).status;
  assert.deepEqual([await statusOf(a.mediaUrl), await statusOf(a.scripts[0].url)], [200, 200]);
  assert.equal(await statusOf(a.mediaUrl.replace(a.id, b.id)), 403);
  assert.equal(await statusOf(a.mediaUrl.replace(pass.id, "admin")), 403);
  const linkOf = ({ mediaUrl }) => mediaUrl.split("/").at(-2);
  assert.equal(await statusOf(a.scripts[0].url.replace(linkOf(a), linkOf(b))), 404);
  const headers = { Authorization: `Bearer ${linkOf(a)}` };
  assert.equal((await app.request("/api/library", { headers })).status, 403);
  // The name in a link chooses nothing.
  const renamed = await app.follow(a.mediaUrl.replace("a.mp4", "..%2Fb.mp4"));
  assert.deepEqual(renamed.bytes, Deno.readFileSync(`${app.folder}/a.mp4`));

  await app.asAdmin(`/api/passes/${pass.id}`, { method: "DELETE" });
  assert.deepEqual([await statusOf(a.mediaUrl), await statusOf(a.scripts[0].url)], [403, 403]);
  assert.equal(await statusOf(othersA.mediaUrl), 200);
  assert.doesNotMatch(app.log.join(), new RegExp(`${a.id}|mp4`));
});
