// Prints, as JSON, the program and the arguments that do what the package's command was asked.
import { dirname } from "node:path";
import { currentServerArguments } from "../../lib/server/startup/permissions.ts";

const build = dirname(import.meta.dirname!);
// A command reads and writes wherever the user says. For a Windows share, Deno needs all permissions.
const forCommands = ["--no-config", "--allow-all", `${build}/main.js`];
const given = Deno.args.slice(Deno.args[0] === "serve" ? 1 : 0);
const args = given.length ? [...forCommands, ...given] : currentServerArguments(build);
console.log(JSON.stringify([Deno.execPath(), "run", ...args]));
