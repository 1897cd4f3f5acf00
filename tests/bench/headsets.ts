// How long a headset waits for its index of a large library, with the whole answer read.
import { startApp, tempFolder } from "../support/app.ts";
import { clip, HAS_FFMPEG, strokes } from "../support/media.ts";
import { writeFiles } from "../support/folders.ts";
import { makePass } from "../support/passes.ts";
import { percentile } from "../support/percentile.ts";
import { ms, type Row, within } from "./report.ts";

const VIDEOS = 10_000;
const RUNS = 9;

export default async function* (): AsyncGenerator<Row> {
  if (!HAS_FFMPEG) return yield ["The index", "not measured: ffmpeg is not installed"];
  using folder = tempFolder();
  for (let i = 0; i < VIDEOS; i++) {
    const path = `Folder ${i % 50}/Harbour walk number ${i}_180_LR`;
    writeFiles(folder.path, { [`${path}.mp4`]: clip(1), [`${path}.funscript`]: strokes() });
  }
  await using app = await startApp({ ADMIN_TOKEN: "secret", MEDIA_DIRS: folder.path });
  await app.library.scanner.scan();
  const body = JSON.stringify({ password: (await makePass(app)).code });

  for (const path of ["/heresphere", "/heresphere/scan", "/deovr"]) {
    const times = [];
    let size = 0;
    for (let run = 0; run < RUNS; run++) {
      const startedAt = performance.now();
      const response = await fetch(app.url + path, { method: "POST", body });
      size = (await response.bytes()).length;
      times.push(performance.now() - startedAt);
    }
    const more = ` (the first: ${ms(times[0])}; ${(size / 1e6).toFixed(1)} MB)`;
    yield within(`${path} of 10,000 videos, median`, percentile(times, 50), 300, more);
  }
}
