// The one entry: it serves, or runs the command that its arguments name. Each half loads alone.
if (Deno.args.length) {
  const { runCommand } = await import("./lib/cli/run_command.ts");
  Deno.exit(await runCommand(Deno.args));
} else {
  const { start } = await import("./lib/server/startup/start.ts");
  await start();
}
