import assert from "node:assert/strict";
import { formOf, startApp, tempFolder } from "./app.ts";
import { libraryClient } from "./media.ts";
import { writeFiles } from "./folders.ts";
import { makePass } from "./passes.ts";

/** The files behind the library in the stored fixtures. They never change. */
export const STORED_LIBRARY = {
  "clips/Café.mp4": "It stands in for a video.",
  "other.funscript": '{"actions":[{"at":0,"pos":0},{"at":500,"pos":90}]}',
};
const HISTORY = { positionMs: 1500, favourite: true, offsetMs: -250 };

/** Gives the one video a history and a pair by hand, and makes a pass. */
export async function fillLibrary(server) {
  const library = libraryClient(server);
  await library.scan();
  const [{ id }] = await library.list();
  const { text } = await library.asAdmin(`/library/${id}/pair?q=other`);
  const [, script] = /name="script" value="(\w+)"/.exec(text);
  await library.asAdmin(`/library/${id}/pair`, { method: "POST", body: formOf([], { script }) });
  await library.remember(id, HISTORY);
  return { id, code: (await makePass(server)).code };
}

/** Checks that the video is found again in another folder, and that the pass with `code` works. */
export async function assertLibraryWhole(env, id: string, code = "secret") {
  using media = tempFolder();
  writeFiles(media.path, STORED_LIBRARY);
  await using app = await startApp({ ...env, ADMIN_TOKEN: "secret", MEDIA_DIRS: media.path });
  await app.library.scanner.scan();
  const headers = { Authorization: `Bearer ${code}` };
  const { positionMs, favourite, offsetMs, scripts, missing } =
    (await app.request(`/api/library/${id}`, { headers })).json;
  assert.deepEqual({ positionMs, favourite, offsetMs }, HISTORY);
  assert.deepEqual([missing, scripts[0].name], [false, "other.funscript"]);
}
