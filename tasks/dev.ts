// `deno task dev`: serves, and builds and starts again whenever a source changes.
import { SOURCES } from "../fresh.config.ts";
import { currentServerArguments } from "../lib/server/startup/permissions.ts";

const deno = (...args: string[]): Deno.ChildProcess =>
  new Deno.Command(Deno.execPath(), { args }).spawn();

let server: Deno.ChildProcess | undefined;

async function restart(): Promise<void> {
  if (!(await deno("task", "-q", "build").status).success) return;
  server?.kill();
  await server?.status;
  const started = server = deno("run", ...currentServerArguments());
  started.status.then(() => server === started && (server = undefined));
}

if (Deno.build.os !== "windows") {
  Deno.addSignalListener("SIGTERM", () => {
    server?.kill();
    Deno.exit();
  });
}

let queue = restart();
let timer: ReturnType<typeof setTimeout> | undefined;
for await (const { kind } of Deno.watchFs([...SOURCES])) {
  if (kind === "access") continue;
  // One save is several events.
  clearTimeout(timer);
  timer = setTimeout(() => queue = queue.then(restart), 100);
}
