import { pairScripts } from "../../lib/script/files/pairing/pair_scripts.ts";
import { playlistItems } from "../../lib/browser/player/playlist_items.ts";
import { medianMs, mediansMs, ms, within } from "./report.ts";

/** Every video has a script; a fifth have a variant, and a tenth an axis file. */
function libraryOf(count, pathsOf) {
  const videos = [];
  const scripts = [];
  for (let i = 0; i < count; i++) {
    // A prime step visits the numbers out of order, as a disk does.
    const [video, script] = pathsOf(i * 7919 % count);
    videos.push({ name: `${video}.mp4` });
    scripts.push({ name: `${script}.funscript` });
    if (i % 5 === 0) scripts.push({ name: `${script} (slow).funscript` });
    if (i % 10 === 0) scripts.push({ name: `${script}.twist.funscript` });
  }
  return structuredClone({ videos, scripts });
}

const LAYOUTS = {
  "scripts in a folder of their own": (n) => [
    `Videos/Maker ${n % 50}/Harbour Walk ${n}`,
    `Scripts/Harbour Walk ${n}`,
  ],
  "all videos with one name": (n) => [
    `Videos/Show ${Math.floor(n / 10)}/Season ${n % 10}/video`,
    `Videos/Show ${Math.floor(n / 10)}/Season ${n % 10}/scripts/video`,
  ],
};

export default function* pairing() {
  for (const [layout, pathsOf] of Object.entries(LAYOUTS)) {
    const [small, large] = [10_000, 100_000].map((count) => libraryOf(count, pathsOf));
    const [smallMs, largeMs] = mediansMs(
      [small, large].map(({ videos, scripts }) => () => pairScripts(videos, scripts)),
      7,
    );
    const ratio = largeMs / smallMs;
    yield within(`10,000 videos, ${layout}`, smallMs, 300);
    yield [
      "Ten times as many",
      `${ratio.toFixed(1)} times, ${ms(largeMs)}`,
      "≤ 13 times",
      ratio <= 13,
    ];
    const files = [...small.videos, ...small.scripts];
    yield within("10,000 as a sorted playlist", medianMs(() => playlistItems(files)), 300);
  }
}
