// `deno task build`: builds unless the last build was of these very sources.
import { FOLDERS, SOURCES } from "../fresh.config.ts";
import { buildIfChanged } from "../lib/server/host/build/build_if_changed.ts";

await buildIfChanged(`${FOLDERS.build}/stamp`, SOURCES, async () => {
  const { build } = await import("../lib/server/host/build/build.ts");
  await build();
});
