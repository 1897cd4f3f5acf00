import assert from "node:assert/strict";
import { listFiles } from "../lib/server/host/build/sources.ts";

/** What Safari 17.0, the oldest supported browser, lacks. */
const TOO_NEW =
  /AbortSignal\.any|URL\.parse\b|\b(Map|Object)\.groupBy|Promise\.(withResolvers|try)\b|Iterator\.from|\.(values|keys|entries)\(\)\.(map|filter|some|every|find|toArray)\(/;

/** Two methods of the buttplug package use iterator helpers. Nothing may call them. */
const UNUSED_METHODS = /\bhas(Output|Input)\(\w+\)\{[^}]*\}/g;
const CALLS_UNUSED_METHOD = /\bdevice\.has(Output|Input)\(/i;

Deno.test("no script that a browser gets calls something newer than Safari 17", () => {
  const scripts = listFiles("_build/public").filter((file) => file.endsWith(".js"));
  assert.ok(scripts.length > 10);
  const found = scripts.flatMap((file) => {
    const call = TOO_NEW.exec(Deno.readTextFileSync(file).replace(UNUSED_METHODS, ""));
    return call ? `${file}: ${call[0]}` : [];
  });
  assert.deepEqual(found, []);
  const callsUnused = (file) => CALLS_UNUSED_METHOD.test(Deno.readTextFileSync(file));
  assert.deepEqual(listFiles("lib").filter(callsUnused), []);
});
