import assert from "node:assert/strict";
import {
  clip,
  encode,
  libraryClient,
  mediaTest,
  startLibrary,
  strokes,
} from "../../support/media.ts";
import { writeFiles } from "../../support/folders.ts";
import { tempFolder } from "../../support/app.ts";
import { listFiles } from "../../support/cli.ts";
import { spawnServer } from "../../support/server_process.ts";

const isJpeg = ({ bytes }) => bytes[0] === 0xff && bytes[1] === 0xd8;
const coverUrl = ({ mediaUrl }) => mediaUrl.replace(/[^/]*$/, "cover/any.jpg");

mediaTest("a poster is the picture beside a video, or else a frame that is kept", async () => {
  const picture = encode("png", 1, "-frames:v", "1");
  await using app = await startLibrary({
    "a.mp4": clip(),
    "A-poster.PNG": picture,
    "b.mp4": clip(),
    "b.funscript": strokes(),
    "c.avi": encode("avi"),
    "d.mp4": "#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\nb.mp4\n#EXT-X-ENDLIST\n",
  });
  const before = listFiles(app.folder);
  const [a, b, c, playlist] = await app.list();
  const poster = ({ id }) => app.asAdmin(`/library/${id}/poster`);
  assert.deepEqual((await poster(a)).bytes, picture);
  assert.ok(isJpeg(await poster(b)) && isJpeg(await poster(c)));
  assert.equal((await poster(playlist)).status, 404);
  for (const video of [a, b, c]) assert.ok(isJpeg(await app.follow(coverUrl(video))), video.path);
  assert.notDeepEqual((await app.follow(coverUrl(b))).bytes, (await poster(b)).bytes);
  assert.deepEqual(listFiles(app.folder), before);

  app.remove("b.mp4");
  assert.ok(isJpeg(await poster(b)));
  await app.scan();
  await app.library.forget([app.library.find(b.id)]);
  assert.throws(() => Deno.statSync(`${app.env.DATA_DIR}/picture-cache/${b.id}`));
});

mediaTest("without ffmpeg the heatmap stands in", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "media/a.mp4": clip(), "media/a.funscript": strokes() });
  await using server = await spawnServer({
    ADMIN_TOKEN: "secret",
    DATA_DIR: `${folder.path}/data`,
    MEDIA_DIRS: `${folder.path}/media`,
    PATH: folder.path,
  });
  const library = libraryClient(server);
  await library.scan();
  const [video] = await library.list();
  assert.equal((await library.asAdmin(`/library/${video.id}/poster`)).status, 404);
  assert.equal((await library.follow(coverUrl(video))).headers.get("Content-Type"), "image/png");
  assert.doesNotMatch(server.output(), /ffmpeg/);
});

mediaTest("a chosen script of the catalog counts as the video's, with its heatmap", async () => {
  await using app = await startLibrary({ "a.mp4": clip() });
  const entry = await app.upload(new File([strokes()], "a.funscript"));
  assert.deepEqual(await app.titles("hasScript=true"), []);
  await app.remember((await app.video("a.mp4")).id, { variant: `catalog:${entry.id}` });
  assert.deepEqual(await app.titles("hasScript=true"), ["a"]);
  const heatmap = `/scripts/${entry.id}/thumbnail.png`;
  assert.ok((await app.asAdmin("/library")).text.includes(heatmap));
  assert.equal((await app.asAdmin(heatmap)).status, 200);
});
