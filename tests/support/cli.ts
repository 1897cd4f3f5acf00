import { NO_SETTINGS, ROOT } from "./server_process.ts";

/** Runs the command line in `folder`, through the `deno task cli` of the clone at `root`. */
export async function cli(
  folder: string,
  args: string[],
  { stdin = "", env = {}, root = ROOT } = {},
) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["task", "-q", "--config", `${root}/deno.json`, "cli", ...args],
    cwd: folder,
    env: { ...root === ROOT && NO_SETTINGS, INIT_CWD: folder, NO_COLOR: "1", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const writer = child.stdin.getWriter();
  if (stdin) await writer.write(new TextEncoder().encode(stdin));
  await writer.close();
  const { code, stdout, stderr } = await child.output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, out, err, bytes: stdout };
}

/** Every file below `folder`, hidden ones too. */
export function listFiles(folder: string, prefix = ""): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? listFiles(`${folder}/${name}`, `${prefix}${name}/`) : prefix + name
  ).sort();
}
