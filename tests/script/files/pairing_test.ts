import assert from "node:assert/strict";
import * as fc from "fast-check";
import { isMediaFile } from "../../../lib/script/files/media_names.ts";
import { groupScripts } from "../../../lib/script/files/pairing/group_scripts.ts";
import { roleOf } from "../../../lib/script/files/pairing/names.ts";
import { nearestFolderFinder, nearness } from "../../../lib/script/files/pairing/nearest_folder.ts";
import { pairScripts } from "../../../lib/script/files/pairing/pair_scripts.ts";
import { suggestMatches } from "../../../lib/script/files/pairing/suggest_matches.ts";
import { OUTPUTS } from "../../../lib/script/restim/outputs.ts";

/** `~` stands for `.funscript`. */
const filesOf = (names) => names.map((name) => ({ name: name.replace("~", ".funscript") }));
const shown = (files) => files.map(({ name }) => name.replace(".funscript", "~")).join("+");
const shownSet = ({ kind, files }) => (kind === "stroke" ? "" : `${kind}:`) + shown(files);

/** Each video's scripts, with the unpaired ones under `-` and those passed over under `x`. */
function pair(...names) {
  const files = filesOf(names);
  const { pairs, unpaired, passedOver } = pairScripts(
    files.filter(isMediaFile),
    files.filter((file) => !isMediaFile(file)),
    { chosenTogether: true },
  );
  return {
    ...Object.fromEntries(pairs.map(({ video, scripts }) => [video.name, scripts.map(shownSet)])),
    ...unpaired.length && { "-": unpaired.map(shownSet) },
    ...passedOver.length && { x: passedOver.map(({ file }) => shown([file])) },
  };
}

Deno.test("names compare in NFC and in any case, with or without the video's extension", () => {
  assert.deepEqual(
    pair("f/Cafe\u0301.MP4", "f/CAF\u00c9~", "f/b.mkv", "f/b.mkv~", "f/b.mkv.roll~"),
    {
      "f/Cafe\u0301.MP4": ["f/CAF\u00c9~"],
      "f/b.mkv": ["f/b.mkv~+f/b.mkv.roll~"],
    },
  );
});

Deno.test("a whole name that is a video's, or the base of an axis file, has no suffix", () => {
  assert.deepEqual(pair("f/Warm.Up.webm", "f/Warm.Up~", "f/Warm.Up.twist~", "f/Warm.webm"), {
    "f/Warm.Up.webm": ["f/Warm.Up~+f/Warm.Up.twist~"],
    "f/Warm.webm": [],
  });
  assert.deepEqual(pair("Turn~", "Turn.Left~", "Turn.Left.roll~"), {
    "-": ["Turn~", "Turn.Left~+Turn.Left.roll~"],
  });
  assert.deepEqual(pair("f/Full.Speed.mp4", "f/Full.Speed~", "f/Full~")["f/Full.Speed.mp4"], [
    "f/Full.Speed~",
  ]);
});

Deno.test("an axis file without a main file joins every variant, or plays as that axis alone", () => {
  assert.deepEqual(pair("h.webm", "h (soft)~", "h.vib~", "h (hard)~", "h (hard).roll~"), {
    "h.webm": ["h (hard)~+h (hard).roll~+h.vib~", "h (soft)~+h.vib~"],
  });
  assert.deepEqual(pair("h.webm", "h.vibrate~", "h.suckManual~"), {
    "h.webm": ["axes:h.vibrate~+h.suckManual~"],
  });
  assert.deepEqual(pair("v/h.webm", "v/h~", "axes/h.twist~"), {
    "v/h.webm": ["v/h~+axes/h.twist~"],
  });
});

Deno.test("a restim signal is never a video's script", () => {
  assert.deepEqual(pair("h.webm", "h~", "h.alpha~", "h.volume-prostate~"), {
    "h.webm": ["h~"],
    x: ["h.alpha~", "h.volume-prostate~"],
  });
  assert.deepEqual(pair("h.webm", "h (soft)~", "h.beta~"), {
    "h.webm": ["h (soft)~"],
    x: ["h.beta~"],
  });
  assert.deepEqual(pair("h.webm", "h.alpha~"), { "h.webm": [], "-": ["restim:h.alpha~"] });
  for (const suffix of OUTPUTS) assert.equal(roleOf(`h.${suffix}`).kind, "restim", suffix);
});

Deno.test("a label makes a variant of the longest name that fits, and plain words do not", () => {
  const variants = ["f/a~", "f/a (x) [y]~", "f/a - easy~", "f/a.v2~", "f/a_[z]~"];
  const others = [
    "f/a Part 2~",
    "f/a 2~",
    "f/a (2019) again~",
    "f/a - Part 2~",
    "f/a.S01E02~",
    "f/studio - a~",
    "f/a_1080p~",
  ];
  assert.deepEqual(pair("f/a.mp4", "f/a (long).mp4", "f/a (long) (x)~", ...variants, ...others), {
    "f/a.mp4": variants,
    "f/a (long).mp4": ["f/a (long) (x)~"],
    "-": others,
  });
});

Deno.test("among equal names the nearest wins, and a draw pairs nothing", () => {
  assert.deepEqual(
    pair("r/1/v.mp4", "r/2/v.mp4", "r/2/v.mkv", "r/3/v.mp4", "r/2/s/v~", "r/s/1/v~"),
    {
      "r/1/v.mp4": ["r/s/1/v~"],
      "r/2/v.mp4": ["r/2/s/v~"],
      "r/2/v.mkv": ["r/2/s/v~"],
      "r/3/v.mp4": [],
    },
  );
  assert.deepEqual(pair("1/v.mp4", "2/v~", "1/v~"), { "1/v.mp4": ["1/v~"], "-": ["2/v~"] });
  assert.deepEqual(pair("1/v.mp4", "2/v.mp4", "s/v~"), {
    "1/v.mp4": [],
    "2/v.mp4": [],
    "-": ["s/v~"],
  });
  assert.deepEqual(pair("1/v.mp4", "2/v~", "3/v~"), { "1/v.mp4": [], "-": ["2/v~", "3/v~"] });
});

Deno.test("looking a folder up gives what comparing with every folder gives", () => {
  const folder = fc.array(fc.constantFrom(..."abcde"), { maxLength: 4 })
    .map((names) => names.map((name) => `${name}/`).join(""));
  fc.assert(
    fc.property(fc.uniqueArray(folder, { minLength: 2 }), folder, (folders, from) => {
      const best = Math.max(...folders.map((other) => nearness(from, other)));
      const nearest = folders.filter((other) => nearness(from, other) === best);
      assert.equal(
        nearestFolderFinder(folders)(from),
        nearest.length === 1 ? nearest[0] : undefined,
      );
    }),
    { numRuns: 2000 },
  );
});

Deno.test("one video takes scripts of any name only when it was chosen by hand", () => {
  assert.deepEqual(pair("a.mp4", "b~", "a.vib~", "c.alpha~"), {
    "a.mp4": ["b~+a.vib~"],
    "-": ["restim:c.alpha~"],
  });
  assert.deepEqual(pair("f/a.mp4", "f/b~"), { "f/a.mp4": [], "-": ["f/b~"] });
});

Deno.test("a zip's scripts go by their own names, and its only script by the zip's", () => {
  assert.deepEqual(
    pair(
      "f/a.mp4",
      "f/b.mp4",
      "f/c.mp4",
      "f/a.zip/x~",
      "f/a.zip/x.roll~",
      "f/c.zip/b~",
      "f/c.zip/y~",
    ),
    {
      "f/a.mp4": ["f/a.zip/x~+f/a.zip/x.roll~"],
      "f/b.mp4": ["f/c.zip/b~"],
      "f/c.mp4": [],
      "-": ["f/c.zip/y~"],
    },
  );
});

Deno.test("without videos, variants share an axis file, and twins are passed over with one note", () => {
  const notes = [];
  const names = ["f/a~", "f/a.txt", "f/b~", "f/b.beats", "f/c.txt", "d~", "d.txt"];
  const more = ["h (soft)~", "h.vib~", "Turn.Left~", "Turn.Right~", "lone.alpha~"];
  assert.deepEqual(
    groupScripts(filesOf([...names, ...more]), (note) => notes.push(note)).map(shown),
    [
      "f/a~",
      "f/b~",
      "f/c.txt",
      "d~",
      "d.txt",
      "h (soft)~+h.vib~",
      "Turn.Left~",
      "Turn.Right~",
      "lone.alpha~",
    ],
  );
  assert.equal(notes.length, 1);
  assert.match(notes[0], /^Passed over 2 beat lists .*a\.txt/);
});

Deno.test("suggestions rank by words in common, then by length, and say why", () => {
  const ranked = suggestMatches({ name: "Harbour Walk 1080p.mp4", durationMs: 600_000 }, [
    { name: "Meadow 1080p.funscript", durationMs: 600_000 },
    { name: "Harbour.funscript" },
    { name: "Harbour Walk short.funscript", durationMs: 100_000 },
    { name: "Studio Harbour Walk.funscript", durationMs: 590_000 },
  ]);
  assert.deepEqual(ranked.map(({ candidate, reason }) => `${candidate.name}: ${reason}`), [
    "Studio Harbour Walk.funscript: 2 words in common, the lengths agree",
    "Harbour.funscript: 1 word in common",
    "Harbour Walk short.funscript: 2 words in common, the lengths differ",
  ]);
});
