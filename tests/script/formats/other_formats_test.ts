import assert from "node:assert/strict";
import { readScript } from "../../../lib/mod.ts";
import { pairs } from "../../support/scripts.ts";

// At speed 20 the full travel takes 6658 × 20^(−1/1.21) = 560 ms.
const VORZE = "1000:100 1560:0 3000:0 3280:50";
const KIIROO = "1200:0 1700:100 2150:25";
const BEATS = "1250:0 1750:100 2000:0";

for (
  const [format, how, text, expected] of [
    ["vorze", "plain", "10,0,20\n30,100,20\n", VORZE],
    [
      "vorze",
      "from a spreadsheet",
      "Title\nSpeed;Time;Position\n20;10;0\n\n20;30;102",
      VORZE.replace("3280:50", "3286:51"),
    ],
    [
      "vorze",
      "with a move that ends near the next",
      "10,0,20\n16,200,20",
      "1000:100 1600:0 2160:100",
    ],
    ["kiiroo", "as text", "{1.20:4,1.70:0,2.15:3}", KIIROO],
    [
      "kiiroo",
      "with quotes and line ends",
      '{\r\n"1.20": 4,\r\n"1.70": 0,\r\n"2.15": 3\r\n}',
      KIIROO,
    ],
    ["kiiroo", "deep in JSON", '{"Subs":{"TEXT":"{1.20:4,1.70:0,2.15:3}"}}', KIIROO],
    ["kiiroo", "as INI", "[Video]\nname=x\n[KIIROO]\nOnyx = 1.20,4;1.70,0;2.15,3\n", KIIROO],
    [
      "kiiroo",
      "as INI for the other device",
      "[Kiiroo]\nonyx=\npearl=1.20,4;1.70,0;2.15,3;",
      KIIROO,
    ],
    // At speed 40, 90 units take (40 / 25000)^−0.95 = 453 ms.
    [
      "launch",
      "plain",
      '[{"at":0,"pos":90,"spd":40},{"AT":600,"Pos":0,"SPD":"40"}]',
      "0:0 453:90 600:90 1053:0",
    ],
    [
      "launch",
      "with a move cut short",
      '[{"at":0,"pos":90,"spd":40},{"at":151,"pos":30,"spd":40}]',
      "0:0 151:30",
    ],
    ["funscript", "as a bare list", '[{"at":0,"pos":90},{"at":151,"pos":30}]', "0:90 151:30"],
    ["beats", "plain", "1.250\n1.750\n2.000\n", BEATS],
    ["beats", "with decimal commas", "1,250\r\n1,750\r\n2,000\r\n", BEATS],
    ["beats", "with a title and without zeros", "My beats\n1,25\n1,75\n\n2", BEATS],
    ["beats", "under a title with numbers", "Scene 1 2024\n1.25\n1.75\n2", BEATS],
    ["kiiroo", "as INI with decimal commas", "[Kiiroo]\nonyx=1,20,4;1,70,0;2,15,3", KIIROO],
    ["kiiroo", "with decimal commas", "{1,20:4,1,70:0,2,15:3}", KIIROO],
    ["vorze", "under a title in cells", "Title,My clip,v2\n10,0,20\n30,100,20", VORZE],
    ["mfp-csv", "under a title in cells", "Title;My clip\n0;0.1\n0.5;0.9", "0:10 500:90"],
    ["csv", "under a title in brackets", "[2024] My clip\n0,10\n500,90", "0:10 500:90"],
    ["csv", "with its header in a comment", "#pos,at\n10,0\n90,500", "0:10 500:90"],
    ["csv", "with an unnamed index", ",at,pos\n0,0,10\n1,500,90", "0:10 500:90"],
    [
      "beats",
      "with decimal commas and a pause",
      "1,250\n1,750\n2,000\n600,500",
      `${BEATS} 600500:100`,
    ],
    ["csv", "of our own that resembles beats", "#Scriptdeck\n0,100\n3,100", "0:100 3:100"],
    ["beats", "quoted", '"1,25"\n"1,75"\n"2"', BEATS],
    ["beats", "in ms under a header", "Time (ms)\n1250\n1750\n2000", BEATS],
    [
      "csv",
      "with a speed column and a unit",
      "time (ms),pos,speed\n0,10,5\n500,90,5",
      "0:10 500:90",
    ],
  ]
) {
  Deno.test(`${format} ${how} is detected and read`, () => {
    const reading = readScript(text);
    assert.deepEqual([reading.format, pairs(reading.script.actions)], [format, expected]);
  });
}

Deno.test("an ambiguous file names the cause, and reads in the format that is picked", () => {
  for (
    const [text, cause, format, expected] of [
      ["1,25\n1,75\n2,25", /decimal comma.*beats or csv/, "beats", "1250:0 1750:100 2250:0"],
      ["500\n1000\n1500", /far apart for seconds/, "beats", "500000:0 1000000:100 1500000:0"],
      ["0,10,1\n400,90,2", /vorze or csv/, "csv", "0:10 400:90"],
      ["ms,pos\n0,0.1\n500,0.9", /mfp-csv or csv/, "mfp-csv", "0:10 500:90"],
      ["time,pos,speed\n0,10,20\n500,90,20", /vorze or csv/, "csv", "0:10 500:90"],
    ]
  ) {
    assert.throws(() => readScript(text), { code: "ambiguous_format", message: cause });
    assert.equal(pairs(readScript(text, { format }).script.actions), expected);
  }
});

Deno.test("a table that has lost its times or its positions is not taken for beats", () => {
  for (const text of ["seconds,position\n0,\n1.5,\n2,\n3,", "Position\n10\n12\n15\n20"]) {
    assert.throws(() => readScript(text), /1 column of numbers, where a time and a position/);
  }
});
