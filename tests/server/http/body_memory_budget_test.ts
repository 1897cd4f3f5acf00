import assert from "node:assert/strict";
import { BodyMemoryBudget } from "../../../lib/server/http/body_memory_budget.ts";
import { startApp } from "../../support/app.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

Deno.test("three large bodies are read at once, and a fourth waits for one to end", async () => {
  const budget = new BodyMemoryBudget();
  const accounts = Array.from({ length: 4 }, () => budget.open());
  const admitted = [];
  const adding = accounts.map((account, i) => account.add(60e6).then(() => admitted.push(i)));
  await Promise.all(adding.slice(0, 3));
  await budget.open().add(10e6);
  assert.deepEqual(admitted, [0, 1, 2]);
  accounts[1].release();
  await adding[3];
});

Deno.test("two stalled uploads do not hold up a third", async () => {
  await using app = await startApp();
  const head = "POST /api/scripts HTTP/1.1\r\nHost: localhost\r\nContent-Length: 60000000\r\n" +
    "Content-Type: multipart/form-data; boundary=x\r\n\r\n" +
    '--x\r\nContent-Disposition: form-data; name="file"; filename="a.zip"\r\n\r\n';
  async function stall() {
    const conn = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(app.url).port) });
    await conn.writable.getWriter().write(new TextEncoder().encode(head.padEnd(40e6)));
    return conn;
  }
  using _first = await stall();
  using _second = await stall();
  const text = await scriptFile("a.funscript", { actions: zigzag(9) }).text();
  await app.upload(
    ["a", "a.roll"].map((stem) => new File([text.padEnd(12e6)], `${stem}.funscript`)),
  );
  assert.deepEqual(app.log.map((line) => line.split(" ")[3]), ["201"]);
});
