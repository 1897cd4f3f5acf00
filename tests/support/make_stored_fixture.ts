// Writes tests/fixtures/stored/VERSION for a new schema version: the same small catalog as a SQLite
// file, a PostgreSQL dump and an export. It needs TEST_DATABASE_URL and `pg_dump`.
//   deno run -A --no-check tests/support/make_stored_fixture.ts
import { gzipSync } from "node:zlib";
import { SCHEMA_VERSION } from "../../lib/server/database/migrate.ts";
import { tempFolder } from "./app.ts";
import { editorOf } from "./catalog.ts";
import { cli } from "./cli.ts";
import { emptyStore } from "./databases.ts";
import { FIXTURES, scriptFile, zigzag } from "./scripts.ts";
import { writeFiles } from "./folders.ts";
import { spawnServer } from "./server_process.ts";
import { fillLibrary, STORED_LIBRARY } from "./stored_library.ts";

const folder = `${FIXTURES}/stored/${SCHEMA_VERSION}`;
Deno.mkdirSync(`${FIXTURES}/stored`, { recursive: true });
// It fails if the folder exists: the fixture of a released version never changes.
Deno.mkdirSync(folder);

await using sqlite = await emptyStore("sqlite");
await using postgres = await emptyStore("postgres");
using media = tempFolder();
writeFiles(media.path, STORED_LIBRARY);
const libraryEnv = { ADMIN_TOKEN: "secret", MEDIA_DIRS: media.path };
const server = await spawnServer({ ...sqlite.env, ...libraryEnv });
const cookie = `scriptdeck_owner=${"1".repeat(32)}`;
const chapters = [{ name: "One", startTime: "00:00:00.000", endTime: "00:00:01.000" }];
const scripts = [];
for (
  const [files, fields] of [
    [[
      scriptFile("axes.funscript", {
        actions: zigzag(5),
        metadata: { creator: "Sample", chapters },
      }),
      scriptFile("axes.roll.funscript", { actions: zigzag(3) }),
    ], { title: "Café", tags: "one,two" }],
    [[new File(["0,10\r\n400,190\r\n"], "plain.csv")], { title: "リズム", tags: "two" }],
    [[scriptFile("own.funscript", { actions: zigzag(4) })], {
      tags: "three",
      visibility: "unlisted",
    }],
  ]
) {
  const { url: _url, warnings: _warnings, ...entry } = await server.upload(files, fields, {
    Cookie: cookie,
  });
  scripts.push({ ...entry, files: await Promise.all(files.map((file) => file.text())) });
}
// The second script gets other files, and details that no file states.
const revised = scripts[1];
const editor = editorOf(server, revised);
await editor.replace(new File(["0,20\n300,80\n"], "mended.csv"), { note: "Mended" });
const { url: _url, ...edited } = (await editor.patch({ description: "Two\nlines" })).json;
scripts[1] = { ...revised, ...edited, files: ["0,20\n300,80\n"], firstFile: revised.files[0] };
const library = await fillLibrary(server);
await server.kill("SIGINT");

Deno.writeFileSync(
  `${folder}/scriptdeck.sqlite.gz`,
  gzipSync(Deno.readFileSync(`${sqlite.env.DATA_DIR}/scriptdeck.sqlite`)),
);
await cli(folder, ["export", "export"], { env: sqlite.env });
await cli(folder, ["import", "export"], { env: postgres.env });
// An export has no passes, so this engine gets one of its own.
const postgresServer = await spawnServer({ ...postgres.env, ...libraryEnv });
const postgresCode = (await fillLibrary(postgresServer)).code;
await postgresServer.kill("SIGINT");
const expected = { cookie, scripts, library: { ...library, postgresCode } };
Deno.writeTextFileSync(`${folder}/expected.json`, `${JSON.stringify(expected, null, 1)}\n`);
const dump = new Deno.Command("pg_dump", {
  args: ["--inserts", "--no-owner", postgres.env.DATABASE_URL],
}).outputSync();
// Comments and psql's own commands are not SQL that a driver can send.
Deno.writeTextFileSync(
  `${folder}/postgres.sql`,
  new TextDecoder().decode(dump.stdout).replace(/^(--|\\).*\n/gm, "").replace(/\n{3,}/g, "\n"),
);
