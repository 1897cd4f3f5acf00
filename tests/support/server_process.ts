import { randomInt } from "node:crypto";
import { serverArguments } from "../../lib/server/startup/permissions.ts";
import { SETTING_NAMES } from "../../lib/server/startup/settings.ts";
import { clientOf } from "./app.ts";

export const ROOT = `${import.meta.dirname}/../..`;

/** Empty variables win over a developer's own `.env`, which may name a catalog that is in use. */
export const NO_SETTINGS = Object.fromEntries(SETTING_NAMES.map((name) => [name, ""]));

/**
 * A port on which nothing listens. It lies below those that the system hands out for port 0, so a
 * server in another test file is not given it in the meantime.
 */
export function freePort(): number {
  while (true) {
    try {
      using listener = Deno.listen({ hostname: "127.0.0.1", port: randomInt(10_000, 32_768) });
      return listener.addr.port;
    } catch (error) {
      if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    }
  }
}

/** The command that `deno task start` ends in, with the same permissions. */
function serverCommand(env: Record<string, string>): Deno.Command {
  const args = ["run", ...serverArguments(new Map(Object.entries(env)))];
  return new Deno.Command(Deno.execPath(), {
    args,
    env,
    cwd: ROOT,
    stdout: "piped",
    stderr: "piped",
  });
}

/** A command for `spawnServer` that runs a task of the clone at `cwd`. */
export function taskCommand(task: string, cwd = ROOT) {
  return (env: Record<string, string>) =>
    new Deno.Command(Deno.execPath(), {
      args: ["task", "-q", task],
      env,
      cwd,
      stdout: "piped",
      stderr: "piped",
    });
}

/** Starts the server as a process of its own, and waits until it listens. */
export async function spawnServer(env: Record<string, string>, command = serverCommand) {
  const child = command({ ...NO_SETTINGS, PORT: String(freePort()), ...env }).spawn();
  let output = "";
  const listening = Promise.withResolvers<string>();
  const collect = async (stream: ReadableStream<BufferSource>) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      // Only the start is kept of a long log, so that a benchmark does not measure this.
      if (output.length > 100_000) continue;
      output += text;
      const url = /running at (\S+)\n/.exec(output)?.[1];
      if (url) listening.resolve(url);
    }
  };
  let running = true;
  const ended = Promise.all([child.status, collect(child.stdout), collect(child.stderr)])
    .then(([status]) => {
      running = false;
      listening.reject(new Error(`The server ended: ${output}`));
      return status;
    });
  const kill = (signal: Deno.Signal) => {
    if (running) child.kill(signal);
    return ended;
  };
  return {
    ...clientOf(await listening.promise),
    pid: child.pid,
    output: () => output,
    kill,
    [Symbol.asyncDispose]: async () => void await kill("SIGKILL"),
  };
}
