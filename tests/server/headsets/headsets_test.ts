import assert from "node:assert/strict";
import { get } from "node:http";
import { CATALOG_PREFIX } from "../../../lib/server/library/model.ts";
import { clip, encode, mediaTest, startLibrary, strokes } from "../../support/media.ts";
import { makePass } from "../../support/passes.ts";

const CHAPTERS = [{ name: "The gate", startTime: "00:00:01.500", endTime: "00:00:03.000" }];

/** A library, and a headset that signs in to it with a pass. */
async function openLibrary(env = {}) {
  const app = await startLibrary({
    "vr/Harbour_180_LR.mp4": encode("mp4", 60),
    "vr/Harbour_180_LR.funscript": JSON.stringify({
      ...JSON.parse(strokes(8)),
      metadata: { chapters: CHAPTERS },
    }),
    "vr/Harbour_180_LR (soft).funscript": strokes(8, 40),
    "vr/Harbour_180_LR.en.srt": "1\n00:00:01,000 --> 00:00:02,000\nHello\n",
    "walks/north/Meadow.mp4": clip(),
    "Gone.mp4": clip(),
  }, env);
  app.remove("Gone.mp4");
  await app.scan();
  const pass = await makePass(app);
  const send = (url, body, headers?) =>
    app.request(url.replace(app.url, ""), { method: "POST", body, headers });
  return {
    ...app,
    pass,
    send,
    harbour: await app.video("vr/Harbour_180_LR.mp4"),
    hereSphere: async (url, more = {}) =>
      (await send(url, JSON.stringify({ username: "me", password: pass.code, ...more }))).json,
    deoVr: async (url) =>
      (await send(url, new URLSearchParams({ login: "me", password: pass.code }))).json,
  };
}

mediaTest("HereSphere gets the lists, and a video with all that it needs to play", async () => {
  await using app = await openLibrary();
  const { id } = app.harbour;
  const address = `${app.url}/heresphere/${id}`;
  await app.remember(id, { positionMs: 30_000, favourite: true });
  const { access, library } = await app.hereSphere("/heresphere/");
  assert.equal(access, 1);
  assert.deepEqual(library.map(({ name, list }) => [name, list.length]), [
    ["Continue watching", 1],
    ["Recently added", 2],
    ["Favourites", 1],
    ["With scripts", 1],
    ["All videos", 2],
    ["vr/", 1],
    ["walks/", 1],
  ]);
  assert.deepEqual(library[0].list, [address]);
  const [scanned] = (await app.hereSphere("/heresphere/scan")).scanData;
  assert.deepEqual([scanned.link, scanned.duration, scanned.isFavorite], [address, 60_000, true]);
  assert.match(scanned.dateAdded, /^\d{4}-\d\d-\d\d$/);

  const video = await app.hereSphere(address);
  assert.deepEqual([video.projection, video.stereo, video.fov], ["equirectangular", "sbs", 180]);
  assert.deepEqual(video.tags[0], { name: "The gate", start: 1500, end: 3000, track: 0 });
  const [source] = video.media[0].sources;
  assert.deepEqual([source.resolution, source.width], [36, 64]);
  assert.equal((await app.follow(source.url)).bytes.length, source.size);
  assert.equal((await app.follow(video.thumbnailImage)).headers.get("Content-Type"), "image/jpeg");
  const [subtitles] = video.subtitles;
  assert.ok(subtitles.language === "en" && subtitles.url.endsWith(".srt"));
  assert.match((await app.follow(subtitles.url)).text, /Hello/);
  assert.ok(!JSON.stringify(video).includes(app.pass.code));
});

mediaTest("a headset is offered each variant in each preset, with the video's offset", async () => {
  await using app = await openLibrary();
  const address = `/heresphere/${app.harbour.id}`;
  const actionsOf = async ({ url }) => JSON.parse((await app.follow(url)).text).actions;
  const { scripts } = await app.hereSphere(address);
  assert.deepEqual(scripts.slice(0, 4).map(({ name }) => name.replace("Harbour_180_LR", "")), [
    ".funscript",
    " (soft).funscript",
    " (Half speed).funscript",
    " (soft) (Half speed).funscript",
  ]);
  assert.equal(new Set(scripts.map(({ url }) => new URL(url).pathname)).size, 8);
  const [original, , halved, softHalved] = await Promise.all(scripts.map(actionsOf));
  assert.deepEqual(original[1], { at: 500, pos: 100 });
  assert.deepEqual([halved[1], softHalved[1]], [{ at: 1000, pos: 100 }, { at: 1000, pos: 40 }]);

  await app.remember(app.harbour.id, { offsetMs: 2000 });
  const shifted = await app.hereSphere(address);
  assert.deepEqual((await actionsOf(shifted.scripts[0]))[1], { at: 2500, pos: 100 });
  assert.equal(shifted.tags[0].start, 3500);
  await app.remember(app.harbour.id, { preset: "Gentle" });
  const [gentle, ...others] = (await app.hereSphere(address)).scripts;
  assert.deepEqual([gentle.name, others.length], ["Harbour_180_LR (Gentle).funscript", 7]);
  for (const variant of ["", "Harbour_180_LR (deleted).funscript"]) {
    await app.remember(app.harbour.id, { variant });
    assert.deepEqual((await app.hereSphere(address)).scripts, []);
  }
});

mediaTest("a script of the catalog comes first in a headset only when it was chosen", async () => {
  await using app = await openLibrary();
  const meadow = await app.video("walks/north/Meadow.mp4");
  const urlsOf = async ({ id }) =>
    (await app.hereSphere(`/heresphere/${id}`)).scripts.map(({ url }) => url);
  const forHarbour = await app.upload(new File([strokes(9)], "Harbour_180_LR.funscript"));
  const forMeadow = await app.upload(new File([strokes(4)], "Meadow.funscript"));
  const urls = await urlsOf(app.harbour);
  assert.equal(urls[2], `${forHarbour.url}/download/script.funscript`);
  assert.equal(new Set(urls.map((url) => new URL(url).pathname)).size, 12);
  assert.deepEqual(await urlsOf(meadow), []);
  await app.remember(meadow.id, { variant: CATALOG_PREFIX + forMeadow.id });
  const [original, halved] = await urlsOf(meadow);
  assert.equal(original, `${forMeadow.url}/download/script.funscript`);
  assert.deepEqual(JSON.parse((await app.follow(halved)).text).actions[1], { at: 1000, pos: 100 });
});

mediaTest("HereSphere's favourite and position are kept, and it deletes nothing", async () => {
  await using app = await openLibrary();
  const { id, path } = app.harbour;
  const video = await app.hereSphere(`/heresphere/${id}`, { isFavorite: true, deleteFile: true });
  for (const [event, time] of [[2, 20_000.5], [0, 0]]) {
    const body = JSON.stringify({ event, time, connectionKey: "demo1234" });
    assert.equal((await app.send(video.eventServer, body)).status, 200);
  }
  await app.scan();
  const { favourite, positionMs, missing } = await app.video(path);
  assert.deepEqual([favourite, positionMs, missing], [true, 20_001, false]);
  assert.doesNotMatch(app.log.join(), /demo1234/);
});

mediaTest("DeoVR gets its scenes with their length, and a projection can be set", async () => {
  await using app = await openLibrary();
  const { id } = app.harbour;
  const form = new URLSearchParams({ password: app.pass.code });
  const { json, headers, bytes } = await app.send("/deovr", form);
  assert.equal(headers.get("Content-Length"), String(bytes.length));
  assert.equal(json.authorized, "1");
  const [item] = json.scenes.find(({ name }) => name === "With scripts").list;
  assert.deepEqual([item.title, item.videoLength], ["Harbour_180_LR", 60]);
  assert.equal((await app.follow(item.thumbnailUrl)).status, 200);

  const video = await app.deoVr(item.video_url);
  assert.deepEqual([video.screenType, video.stereoMode], ["dome", "sbs"]);
  assert.deepEqual(video.timeStamps, [{ ts: 1, name: "The gate" }]);
  assert.ok(Number.isInteger(video.id) && video.id < 2 ** 31 && video.fleshlight.length === 8);
  assert.equal((await app.follow(video.encodings[0].videoSources[0].url)).status, 200);

  await app.remember(id, { projection: "mkx200-mono" });
  const { screenType, stereoMode } = await app.deoVr(item.video_url);
  const { lens, fov } = await app.hereSphere(`/heresphere/${id}`);
  assert.deepEqual([screenType, stereoMode, lens, fov], ["mkx200", "off", "MKX200", 200]);
  await app.remember(id, { projection: "" });
  assert.equal((await app.deoVr(item.video_url)).screenType, "dome");
  const bad = { method: "PATCH", body: '{"projection":"round"}' };
  assert.equal((await app.asAdmin(`/api/library/${id}`, bad)).status, 400);
});

mediaTest("without a pass a headset sees no title, and is told why", async () => {
  await using app = await openLibrary();
  const { id } = app.harbour;
  const token = { "auth-token": (await app.hereSphere("/heresphere/auth"))["auth-token"] };
  assert.equal((await app.send("/heresphere", "", token)).json.access, 1);
  await app.asAdmin(`/api/passes/${app.pass.id}`, { method: "DELETE" });

  const cases = [["", 0], ["{", 0], ['{"password":7}', 0], ['{"password":"wrong"}', -1]];
  for (const path of ["/heresphere", `/heresphere/${id}`, "/heresphere/none", `/deovr/${id}`]) {
    for (const [body, access, headers] of [...cases, ["", -1, token]]) {
      const { status, json, text } = await app.send(path, body, headers);
      assert.deepEqual([status, Number(json.access ?? json.authorized)], [200, access]);
      assert.match((json.library ?? json.scenes)[0].name, /pass/);
      assert.doesNotMatch(text, /Harbour|Meadow/);
    }
  }
  const { rawHeaders } = await new Promise((done) =>
    get(`${app.url}/heresphere`, { agent: false }, (response) => done(response.resume()))
  );
  assert.equal(rawHeaders[rawHeaders.indexOf("HereSphere-JSON-Version") + 1], "1");
});

mediaTest("a headset's guesses at a password are limited", async () => {
  await using app = await openLibrary();
  let answer;
  for (let i = 0; i < 30; i++) answer = await app.hereSphere("/heresphere", { password: `x${i}` });
  assert.match(answer.library[0].name, /limit is 10 sign-in attempts/);
  assert.equal((await app.hereSphere("/heresphere")).access, -1);
});

mediaTest("a headset gets no other script when the chosen one has gone", async () => {
  await using app = await openLibrary();
  const { id } = app.harbour;
  for (const variant of ["Harbour_180_LR (gone).funscript", CATALOG_PREFIX + "0".repeat(32)]) {
    await app.remember(id, { variant });
    assert.deepEqual((await app.hereSphere(`/heresphere/${id}`)).scripts, [], variant);
  }
});
