import assert from "node:assert/strict";
import { pairSubtitles } from "../../../lib/script/files/pairing/pair_subtitles.ts";
import { readSubtitles } from "../../../lib/script/files/subtitles.ts";

const read = (text) => readSubtitles("a.srt", new TextEncoder().encode(text));
const CUES = [
  { startMs: 1500, endMs: 3000, text: "Café\n1 < 2 & so on" },
  { startMs: 3_723_040, endMs: 3_724_000, text: "42" },
];
const SRT =
  "1\n00:00:01,500 --> 00:00:03,000\n{\\an8}<i>Café</i>\n1 < 2 & so on\n\n2\n01:02:03,040 --> 01:02:04,000\n42\n";

Deno.test("SubRip gives plain text, however it was saved", () => {
  for (const text of [SRT, `\ufeff${SRT.replaceAll("\n", "\r\n")}`, SRT.replace("\n\n", "\n")]) {
    assert.deepEqual(read(text), CUES);
  }
  const codes = [...SRT].map((letter) => letter.charCodeAt(0));
  assert.deepEqual(readSubtitles("a.srt", Uint8Array.from(codes)), CUES);
  assert.deepEqual(readSubtitles("a.srt", new Uint8Array(Uint16Array.from(codes).buffer)), CUES);
});

Deno.test("WebVTT's notes, styles, names and settings are left out", () => {
  const text =
    "WEBVTT\n\nNOTE a remark\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.5 --> 00:03.000 line:0\n" +
    "<v Voice>Café\n1 &lt; 2 &amp; <00:02.000>so on\n\n1:02:03.040 --> 1:02:04.000\n42";
  assert.deepEqual(read(text), CUES);
});

Deno.test("a file without subtitles, or over 5 MB, is refused by name", () => {
  assert.throws(() => read("<html>Not found</html>"), /a\.srt: Found no subtitles/);
  assert.throws(() => read(SRT.repeat(60_000)), /a\.srt: .*5 MB/);
});

Deno.test("subtitles go to the nearest video of their name, with or without a language", () => {
  const named = (...names) => names.map((name) => ({ name }));
  assert.deepEqual(
    pairSubtitles(
      named("1/a.mp4", "2/a.mp4", "2/b.mp4"),
      named("1/a.srt", "1/A.de.vtt", "2/subs/a.srt", "2/b 2.srt"),
    ),
    [named("1/a.srt", "1/A.de.vtt"), named("2/subs/a.srt"), []],
  );
});
