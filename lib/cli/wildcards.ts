import { join, parse, sep } from "node:path";
import { namesIn, statOf, userPath } from "./paths.ts";

export function hasWildcard(path: string): boolean {
  return /[*?]/.test(path);
}

/**
 * The paths that `*` and `?` in `operand` stand for, since the shells of Windows pass them on. As
 * there, case does not count, and brackets are no wildcards. Without a match it gives the operand.
 */
export function expandWildcards(operand: string): string[] {
  if (!hasWildcard(operand) || statOf(userPath(operand))) return [operand];
  const { root } = parse(operand);
  const parts = operand.slice(root.length).split(sep === "/" ? "/" : /[\\/]/);
  let paths = [root];
  for (const part of parts) {
    paths = paths.flatMap((folder) => namesFor(part, folder).map((name) => join(folder, name)));
  }
  const matches = paths.filter((path) => statOf(userPath(path)));
  return matches.length ? matches : [operand];
}

function namesFor(part: string, folder: string): string[] {
  if (!hasWildcard(part)) return [part];
  const source = part.replace(/[.+^${}()|[\]\\]/g, "\\$&").replaceAll("?", ".").replace(
    /\*+/g,
    ".*",
  );
  const pattern = new RegExp(`^${source}$`, "isu");
  const isHidden = (name: string): boolean => name.startsWith(".") && !part.startsWith(".");
  return namesIn(userPath(folder)).filter((name) => pattern.test(name) && !isHidden(name));
}
