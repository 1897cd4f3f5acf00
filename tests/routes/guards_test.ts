import assert from "node:assert/strict";
import { request as httpRequest } from "node:http";
import { RateLimit } from "../../lib/server/access/rate_limit.ts";
import { startApp } from "../support/app.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";
import { zipOf } from "../support/zip.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5) });

Deno.test("on loopback, only local names and that of PUBLIC_URL are answered", async () => {
  await using app = await startApp({ PUBLIC_URL: "https://deck.test" });
  const statusFor = (Host) =>
    new Promise((resolve) =>
      httpRequest(
        app.url,
        { headers: { Host }, agent: false },
        (reply) => reply.resume().on("end", () => resolve(reply.statusCode)),
      ).end()
    );
  const hosts = ["localhost:1", "[::1]", "deck.test", "other.test", "127.0.0.1.other.test"];
  assert.deepEqual(await Promise.all(hosts.map(statusFor)), [200, 200, 200, 403, 403]);
});

Deno.test("a write from another site is refused, and a link from one is not", async () => {
  await using app = await startApp();
  const statusWith = async (headers) => (await app.post("/api/inspect", CLIP, {}, headers)).status;
  const cases = [{}, { Origin: app.url }, { Origin: "null" }, { "Sec-Fetch-Site": "same-site" }];
  assert.deepEqual(await Promise.all(cases.map(statusWith)), [200, 200, 403, 403]);
  assert.equal(
    (await app.request("/", { headers: { "Sec-Fetch-Site": "cross-site" } })).status,
    200,
  );
});

Deno.test("uploads, conversions and recipes share a limit; pages and the admin do not count", async () => {
  await using app = await startApp({ RATE_LIMIT: "3", ADMIN_TOKEN: "secret" });
  const { id } = await app.upload(CLIP);
  await app.post("/api/convert", CLIP);
  await app.request(`/scripts/${id}/download?step=halve`);
  const forged = { "X-Forwarded-For": "10.0.0.9" };
  for (
    const reply of [
      await app.post("/api/restim", CLIP, {}, forged),
      await app.request(`/scripts/${id}?step=invert`),
    ]
  ) {
    assert.equal(reply.status, 429);
    assert.ok(Number(reply.headers.get("Retry-After")) > 0);
    assert.match(reply.text, /limit is 3 uploads and conversions a minute/);
  }
  assert.equal((await app.request(`/scripts/${id}`)).status, 200);
  await app.upload(CLIP, {}, { Authorization: "Bearer secret" });
});

Deno.test("guessing is limited, in the form and in the header", async () => {
  await using app = await startApp({ RATE_LIMIT: "20", ADMIN_TOKEN: "secret", ACCESS: "private" });
  for (let i = 0; i < 10; i++) {
    assert.equal(
      (await app.post("/admin/sign-in", [], { token: "guess" })).headers.get("Set-Cookie"),
      null,
    );
  }
  assert.equal((await app.post("/admin/sign-in", [], { token: "secret" })).status, 429);
  const bearing = async (token) =>
    (await app.request("/", { headers: { Authorization: `Bearer ${token}` } })).status;
  for (let i = 0; i < 20; i++) assert.equal(await bearing("guess"), 403);
  assert.equal(await bearing("secret"), 429);
});

Deno.test("a limit ends with its minute", () => {
  let now = 0;
  const limit = new RateLimit(1, "tries", () => now);
  limit.spend("a");
  now = 45_000;
  limit.spend("b");
  assert.throws(() => limit.spend("a"), { headers: { "Retry-After": "15" } });
  now = 60_000;
  limit.spend("a");
  assert.throws(() => limit.spend("b"), { status: 429 });
});

Deno.test("behind a trusted proxy, its headers give the links, the cookie and the address", async () => {
  await using app = await startApp({ TRUST_PROXY: "true", RATE_LIMIT: "1" });
  const via = (address) =>
    app.post("/api/scripts", CLIP, {}, {
      "X-Forwarded-For": address,
      "X-Forwarded-Proto": "https",
      "X-Forwarded-Host": "deck.test",
    });
  const { json, headers } = await via("2001:db8::1");
  assert.match(
    `${json.url} ${headers.get("Set-Cookie")}`,
    /^https:\/\/deck.test\/scripts\/.*HttpOnly; Secure; SameSite=Lax/,
  );
  const statuses = [];
  for (const address of ["10.0.0.1, 2001:db8:0:0:9::2", "2001:db8:0:1::1"]) {
    statuses.push((await via(address)).status);
  }
  assert.deepEqual(statuses, [429, 201]);
});

Deno.test("a chunked body is refused at the limit, while it is read", async () => {
  await using app = await startApp();
  using conn = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(app.url).port) });
  const writer = conn.writable.getWriter();
  const send = (text) => writer.write(new TextEncoder().encode(text));
  await send("POST /api/inspect HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n");
  await send("Content-Type: multipart/form-data; boundary=b\r\n\r\n");
  for (let i = 0; i < 64; i++) await send(`100000\r\n${"x".repeat(2 ** 20)}\r\n`);
  await send("1\r\nx\r\n");
  const reply = new Uint8Array(12);
  await conn.read(reply);
  assert.equal(new TextDecoder().decode(reply), "HTTP/1.1 413");
});

Deno.test("each file of an upload gets its own result", async () => {
  await using app = await startApp();
  const zip = new File([
    zipOf({ "x/b.csv": "0,0\n5,5", "x/bad.funscript": "{", "x/README.txt": "Hello" }),
  ], "more.zip");
  const big = new File([new Uint8Array(16 * 2 ** 20 + 1)], "big.funscript");
  const roll = scriptFile("clip.roll.funscript", { actions: zigzag(2) });
  const { results } =
    (await app.post("/api/uploads", [roll, CLIP, big, zip], { title: "Unused", tags: "all" })).json;
  assert.deepEqual(
    results.map((
      { name, error, title, tags, stats },
    ) => [name, error?.code ?? [title, ...tags, ...stats.axes].join()]),
    [
      ["clip.funscript", "clip,all,roll"],
      ["big.funscript", "too_large"],
      ["x/b.csv", "b,all"],
      ["x/bad.funscript", "invalid_json"],
    ],
  );
});

Deno.test("the log has one line a request, without ids, tokens or anyone's text", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  const { id } = await app.upload(CLIP, { title: "Private", visibility: "unlisted" });
  for (
    const path of [
      `/scripts/${id}`,
      `/scripts/${id}/none`,
      "/?q=Private",
      "/admin/sign-in?token=secret",
      "/favicon.svg",
    ]
  ) await app.request(path);
  assert.deepEqual(app.log.map((line) => /^\S+Z (.*) \d+ms$/.exec(line)[1]), [
    "POST /api/scripts 201",
    "GET /scripts/:id 200",
    "GET (no route) 404",
    "GET / 200",
    "GET /admin/sign-in 303",
    "GET /favicon.svg 200",
  ]);
});

Deno.test("a form may not have much text, in one field or in many", async () => {
  await using app = await startApp();
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  for (
    const reply of [
      await app.request("/admin/sign-in", { method: "POST", headers, body: "a&".repeat(5000) }),
      await app.post("/api/scripts", CLIP, { title: "a ".repeat(40_000) }),
      await app.post(
        "/api/scripts",
        CLIP,
        Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [i, ""])),
      ),
    ]
  ) assert.deepEqual([reply.status, /1,000 text fields of 64 KB/.test(reply.text)], [413, true]);
});

Deno.test("a client that stalls in a large upload does not hold up another", async () => {
  await using app = await startApp();
  using conn = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(app.url).port) });
  const head = "POST /api/scripts HTTP/1.1\r\nHost: localhost\r\nContent-Length: 60000000\r\n" +
    "Content-Type: multipart/form-data; boundary=x\r\n\r\n";
  await conn.writable.getWriter().write(new TextEncoder().encode(head + " ".repeat(5e6)));
  await app.upload(scriptFile("a.funscript", { actions: zigzag(150_000) }));
  assert.deepEqual(app.log.map((line) => line.split(" ")[3]), ["201"]);
});

Deno.test("in a private catalog, no duplicate notice names another script", async () => {
  await using app = await startApp({ ACCESS: "private", ADMIN_TOKEN: "secret" });
  const upload = (title) => app.upload(CLIP, { title }, { Authorization: "Bearer secret" });
  await upload("Hidden title");
  const { id, editToken } = await upload("Own");
  const { text } = await app.request(`/scripts/${id}?added`, {
    headers: { Authorization: `Bearer ${editToken}` },
  });
  assert.deepEqual([/Uploaded/.test(text), /Hidden title/.test(text)], [true, false]);
});
