import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { tempFolder, until } from "../../support/app.ts";
import { emptyStore, postgresTest } from "../../support/databases.ts";
import { everyPage } from "../../support/pages.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { ROOT, spawnServer } from "../../support/server_process.ts";

/** `.ci/run` names Deno 2.5 here, the version that the platform runs. */
const DENO = Deno.env.get("TEST_DEPLOY_DENO") ?? Deno.execPath();
const { deploy } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));

/** The paths, among every page and each kind of download, at which the server breaks. */
async function failingPages(server) {
  const { paths, cookie } = await everyPage(server);
  const script = paths.find((path) => path.endsWith("/edit")).replace("/edit", "");
  const files = ["heatmap.png", "heatmap.svg", "thumbnail.png", "original", "download?format=csv"];
  const headers = { Cookie: `${cookie.name}=${cookie.value}` };
  const failing = [];
  for (const path of [...paths, ...files.map((file) => `${script}/${file}`)]) {
    if ((await server.request(path, { headers })).status >= 500) failing.push(path);
  }
  return failing;
}

for (const [name, program] of [["this Deno", Deno.execPath()], ["the platform's", DENO]]) {
  postgresTest(
    `on ${name}, the built entry runs alone, unable to write or run anything, and drains on SIGINT`,
    async () => {
      using folder = tempFolder();
      await using store = await emptyStore("postgres");
      cpSync(`${ROOT}/_build`, `${folder.path}/_build`, { recursive: true });
      const deno = (args) => (env) =>
        new Deno.Command(program, {
          args,
          env,
          cwd: folder.path,
          stdout: "piped",
          stderr: "piped",
        });
      const env = { DENO_DEPLOY: "true", DATABASE_URL: store.env.DATABASE_URL, HOST: "127.0.0.1" };
      assert.ok((await deno(deploy.predeploy.split(" ").slice(1))(env).output()).success);

      const flags = ["--allow-read", "--allow-env", "--allow-net", "--no-remote", "--no-npm"];
      await using server = await spawnServer(
        env,
        deno(["run", ...flags, deploy.runtime.entrypoint]),
      );
      const file = scriptFile("a.funscript", { actions: zigzag(9) });
      const { id } = await server.upload(file);
      const page = await server.request(`/scripts/${id}?step=halve`);
      assert.equal((await server.request(/\/assets\/[^"]+js/.exec(page.text)[0])).status, 200);
      assert.equal((await server.request("/api/scripts?q=a&sort=title")).json.items.length, 1);
      assert.deepEqual(await failingPages(server), []);

      // The server has this request's head, and gets its body only after the signal.
      const form = new FormData();
      form.set("file", file);
      const request = new Response(form);
      const type = request.headers.get("Content-Type");
      const body = await request.bytes();
      using conn = await Deno.connect({
        hostname: "127.0.0.1",
        port: Number(new URL(server.url).port),
      });
      const head = `POST /api/scripts HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${type}\r\n` +
        `Content-Length: ${body.length}\r\nExpect: 100-continue\r\n\r\n`;
      const status = async () => {
        const reply = new Uint8Array(4096);
        await conn.read(reply);
        return new TextDecoder().decode(reply).slice(9, 12);
      };
      await conn.write(new TextEncoder().encode(head));
      assert.equal(await status(), "100");
      const ended = server.kill("SIGINT");
      await until(
        "it takes no more",
        () => server.request("/healthz").then(({ status }) => status === 503),
      );
      await conn.write(body);
      assert.deepEqual([await status(), (await ended).code], ["201", 0]);
    },
  );
}
