// Prints the arguments of `deno run` for `deno task start`, separated by zero bytes for xargs.
// The permissions depend on the settings, and a task's own text cannot compute them.
import { currentServerArguments } from "../lib/server/startup/permissions.ts";

await Deno.stdout.write(new TextEncoder().encode(currentServerArguments().join("\0")));
