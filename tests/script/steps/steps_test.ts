import assert from "node:assert/strict";
import { positionAt } from "../../../lib/script/model/position.ts";
import { after, convert } from "../../support/recipes.ts";
import { actions, pairs, zigzag } from "../../support/scripts.ts";

for (
  const [step, input, expected] of [
    ["double", "0:0 500:100 1000:0 1500:100", "0:0 250:100 500:0 750:100 1000:0 1500:100"],
    ["double:matchGroupEnd=false", "0:0 500:100 1000:0", "0:0 250:100 500:0 750:100 1000:0"],
    ["double", "0:10 9000:50", "0:10 9000:50"],
    ["double", "0:0 500:100 550:100 1000:0 1500:100", "0:0 250:100 500:0 750:100 1000:0 1500:100"],
    ["offset:ms=-200", "0:0 200:50 400:100", "0:50 200:100"],
    ["rate:factor=2", "0:0 500:100 1001:0", "0:0 250:100 501:0"],
    ["trim:start=0.25,end=0:01.25", "0:0 500:100 1000:0 1500:100", "0:50 250:100 750:0 1000:50"],
    ["trim:start=1,rebase=false", "0:0 500:100 1000:0 1500:100", "1000:0 1500:100"],
    ["invert", "0:0 500:70", "0:100 500:30"],
    ["remap:min=20,max=60", "0:10 500:50 1000:90", "0:20 500:40 1000:60"],
    ["remap:min=100,max=0", "0:10 500:90", "0:100 500:0"],
    ["remap:min=20,max=60", "0:90 500:90", "0:60 500:60"],
    ["extend:amount=10", "0:20 100:50 200:50 300:80 600:5", "0:10 100:50 200:50 300:90 600:0"],
    ["extend:amount=-30", "0:0 500:100 1000:80 1500:100", "0:30 500:90 1000:90 1500:90"],
    ["limit:maxSpeed=50", "0:0 1000:100 2000:0 3000:100", "0:25 1000:75 2000:25 3000:75"],
    ["limit:device=launch", "0:0 200:100", "0:13 200:88"],
    ["limit", "0:0 20:100", "0:46 20:54"],
    ["simplify:tolerance=2", "0:0 250:51 500:100 750:60 1000:0", "0:0 500:100 750:60 1000:0"],
    ["halve", "0:0 500:100 1000:0 1100:0", "0:0 1000:100 1100:100"],
    ["ease:easing=linear", "0:0 500:100", "0:0 500:100"],
    [
      "vibrate",
      "0:0 500:100 1000:100 1250:0",
      "0:0 50:50 450:50 500:0 1000:0 1050:100 1200:100 1250:0",
    ],
    [
      "fill:from=0,to=100,blend=2000",
      "0:50 6000:50",
      "0:50 1000:75 2000:0 3000:100 4000:0 5000:75 6000:50",
    ],
    ["fill", "0:50 5000:50", "0:50 5000:50"],
  ]
) {
  Deno.test(`${step} turns ${input} into ${expected}`, () => {
    assert.equal(after(input, step), expected);
  });
}

const TOUR = {
  actions: zigzag(41),
  channels: { roll: { actions: actions("0:10 4000:90") } },
  lastPosition: 7,
  metadata: {
    title: "Tour",
    creator: "Someone",
    duration: 30,
    chapters: [
      { name: "First", startTime: "00:00:00.000", endTime: "00:00:05.000" },
      { name: "Second", startTime: "00:00:05.000", endTime: "00:00:15.000" },
    ],
    bookmarks: [{ name: "Early", time: "00:00:01.000" }, { name: "Mid", time: "00:00:08.000" }],
  },
};

function places({ metadata: { chapters, bookmarks, duration } }) {
  const spans = chapters.map((c) => `${c.name} ${c.startTime.slice(6)}-${c.endTime.slice(6)}`);
  return [...spans, ...bookmarks.map((b) => `${b.name} ${b.time.slice(6)}`), duration];
}

Deno.test("steps that move time move chapters, bookmarks and the duration", () => {
  assert.deepEqual(places(convert(TOUR, "offset:ms=-2000")), [
    "First 00.000-03.000",
    "Second 03.000-13.000",
    "Mid 06.000",
    28,
  ]);
  assert.deepEqual(places(convert(TOUR, "rate:factor=2")), [
    "First 00.000-02.500",
    "Second 02.500-07.500",
    "Early 00.500",
    "Mid 04.000",
    15,
  ]);
  for (const chapter of ["second", "2"]) {
    const trimmed = convert(TOUR, `trim:chapter=${chapter}`);
    assert.deepEqual(places(trimmed), ["Second 00.000-10.000", "Mid 03.000", 10]);
    assert.deepEqual([trimmed.actions, trimmed.channels], [zigzag(21), undefined]);
  }
});

Deno.test("a step can work on one axis, by any of its names", () => {
  const { actions: main, channels, metadata } = convert(
    TOUR,
    "invert:axis=R1",
    "offset:ms=5,axis=roll",
  );
  assert.deepEqual([main, pairs(channels.roll.actions)], [TOUR.actions, "5:90 4005:10"]);
  assert.deepEqual(metadata.chapters, TOUR.metadata.chapters);
});

Deno.test("metadata is edited field by field, and stripping keeps the chapters", () => {
  const edited = convert(TOUR, 'metadata:title=New,tags="a, b"').metadata;
  assert.deepEqual([edited.title, edited.creator, edited.tags], ["New", "Someone", ["a", "b"]]);
  const stripped = convert(TOUR, "metadata:strip=true");
  assert.deepEqual([stripped.lastPosition, stripped.metadata.creator], [undefined, undefined]);
  assert.deepEqual(places(stripped), places(TOUR));
});

Deno.test("a step that cannot be done says why", () => {
  for (
    const [step, message] of [
      ["trim:chapter=Third", /no chapter "Third". It has: 1 "First", 2 "Second"/],
      ["trim:start=5,end=2", /end must come after/],
      ["trim:start=soon", /start must be a time such as/],
      ["trim:start=10:00", /no actions are left/],
      ["invert:axis=twist", /no axis "twist". It has: stroke, roll/],
      ["ease:bezier=2 0 0 1", /x from 0 to 1/],
    ]
  ) assert.throws(() => convert(TOUR, step), message);
  assert.throws(() => convert(TOUR, "rate:factor=0.01", "rate:factor=0.01"), /limit is 24 hours/);
});

Deno.test("randomize repeats with its seed, and keeps holds", () => {
  const input = "0:20 400:80 800:80 1200:20 1600:80";
  assert.equal(after(input, "randomize:seed=7"), after(input, "randomize:seed=7"));
  assert.notEqual(after(input, "randomize:seed=7"), after(input, "randomize:seed=8"));
  const output = actions(after(input, "randomize:seed=7"));
  assert.equal(output[1].pos, output[2].pos);
  actions(input).forEach(({ at, pos }, i) =>
    assert.ok(Math.abs(output[i].at - at) <= 50 && Math.abs(output[i].pos - pos) <= 5)
  );
});

Deno.test("ease follows a named curve or a Bézier", () => {
  const sine = actions(after("0:0 400:50 800:100", "ease:easing=sine"));
  // This Bézier has x = t and y = t³.
  const cubic = actions(after("0:0 800:100", "ease:bezier=cubic-bezier(0.3333,0,0.6667,0)"));
  for (let at = 0; at <= 800; at += 10) {
    assert.ok(Math.abs(positionAt(sine, at) - 50 * (1 - Math.cos(Math.PI * at / 800))) < 1.2);
    assert.ok(Math.abs(positionAt(cubic, at) - 100 * (at / 800) ** 3) < 1.2);
  }
});

Deno.test("spring agrees with a simulated mass that looks ahead by its lag", () => {
  const script = actions("0:20 1000:20 1300:80 1700:30 1750:60 5000:60 9000:40");
  for (const [stiffness, damping] of [[300, 30], [100, 20], [100, 8], [50, 40]]) {
    const output =
      convert({ actions: script }, `spring:stiffness=${stiffness},damping=${damping}`).actions;
    const lagMs = 1000 * damping / stiffness;
    let [pos, velocity] = [20, 0];
    for (let timeMs = 0; timeMs < 9000; timeMs += 0.1) {
      velocity += (stiffness * (positionAt(script, timeMs + lagMs) - pos) - damping * velocity) /
        1e4;
      pos += velocity / 1e4;
      assert.ok(Math.abs(positionAt(output, timeMs) - pos) < 1.6, `${damping} at ${timeMs}`);
    }
    assert.deepEqual([output[0].at, output.at(-1).at], [0, 9000]);
  }
});

Deno.test("vibrate can add an axis and leave the strokes", () => {
  const { actions: main, channels } = convert({ actions: zigzag(3) }, "vibrate:into=vib");
  assert.deepEqual([main, pairs(channels.vib.actions)], [zigzag(3), "0:0 50:50 950:50 1000:0"]);
});
