import assert from "node:assert/strict";
import { hideSignalNotice } from "../../lib/server/startup/hide_signal_notice.ts";
import { serve } from "../../lib/server/startup/serve.ts";
import { readSettings } from "../../lib/server/startup/settings.ts";
import { emptyStore } from "./databases.ts";

hideSignalNotice();

/** Nothing listens here, so a test that forgets the simulator still cannot reach the vendor. */
const NO_VENDOR = {
  HANDY_API_URL: "http://127.0.0.1:9/v2",
  HANDY_API_V3_URL: "http://127.0.0.1:9/v3",
  HANDY_UPLOAD_URL: "http://127.0.0.1:9/up",
};

export function tempFolder() {
  const path = Deno.makeTempDirSync({ prefix: "scriptdeck-" });
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

export function formOf(files: File | File[], fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  for (const file of [files].flat()) form.append("file", file);
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** Requests to the server at `url`, with each body read so that none is left open. */
export function clientOf(url: string) {
  async function request(path: string, init: RequestInit = {}) {
    const response = await fetch(url + path, { redirect: "manual", ...init });
    const bytes = await response.bytes();
    const text = new TextDecoder().decode(bytes);
    const { status, headers } = response;
    const json = text && /json/.test(headers.get("Content-Type") ?? "")
      ? JSON.parse(text)
      : undefined;
    return { status, headers, bytes, text, json };
  }
  const post = (path: string, files: File | File[], fields = {}, headers = {}) =>
    request(path, { method: "POST", body: formOf(files, fields), headers });
  async function upload(files: File | File[], fields = {}, headers = {}) {
    const { status, json, text } = await post("/api/scripts", files, fields, headers);
    assert.equal(status, 201, text);
    return json;
  }
  return { url, request, post, upload };
}

/** The real server on a free port, with an empty catalog. */
export async function startApp(env: Record<string, string> = {}, engine = "sqlite") {
  const data = await emptyStore(engine);
  const settings = { PORT: "0", ...data.env, ...NO_VENDOR, ...env };
  const log: string[] = [];
  const server = await serve(
    readSettings(new Map(Object.entries(settings))),
    (line) => log.push(line),
  );
  return {
    ...clientOf(server.url),
    catalog: server.catalog,
    database: server.database,
    library: server.library,
    env: data.env,
    log,
    async [Symbol.asyncDispose]() {
      await server.close();
      await data[Symbol.asyncDispose]();
    },
  };
}

/** Waits until `condition` holds. The limit is only there to end a test that has failed. */
export async function until(what: string, condition: () => unknown, limitMs = 20_000) {
  const deadline = Date.now() + limitMs;
  while (!await condition()) {
    assert.ok(Date.now() < deadline, `Gave up waiting until ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
