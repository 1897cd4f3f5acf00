import type { Problem } from "../model.ts";

/** Says why the disk refused, without the path, which the system's own message has. */
export function diskProblem(error: unknown): Problem {
  const message = error instanceof Deno.errors.NotFound
    ? "It is not there."
    : error instanceof Deno.errors.PermissionDenied
    ? "The server's user may not read it."
    : error instanceof Deno.errors.NotADirectory
    ? "It is not a folder."
    : `It cannot be read (${(error as { code?: string }).code ?? (error as Error).name}).`;
  return { message, mayPass: true };
}
