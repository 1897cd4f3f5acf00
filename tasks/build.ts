// `deno task build`: builds unless the last build was of these very sources.
import { FOLDERS, SOURCES } from "../fresh.config.ts";
import { buildIfChanged } from "../lib/server/host/build/build_if_changed.ts";

await buildIfChanged(`${FOLDERS.build}/stamp`, SOURCES, async () => {
  console.error("Building Scriptdeck. That takes a few seconds, once.");
  const { build } = await import("../lib/server/host/build/build.ts");
  await build();
});
