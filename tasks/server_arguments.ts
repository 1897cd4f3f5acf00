// Prints the arguments of `deno run` for `deno task start`, separated by zero bytes for xargs.
// The permissions depend on the settings, and a task's own text cannot compute them.
import { serverPermissions } from "../lib/server/permissions.ts";

const args = [...serverPermissions(Deno.env), "main.ts"];
await Deno.stdout.write(new TextEncoder().encode(args.join("\0")));
