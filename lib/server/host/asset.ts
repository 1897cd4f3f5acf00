let addresses: Record<string, string> = {};

export function setAssets(built: Record<string, string>): void {
  addresses = built;
}

/** As in Fresh: the address of a static file that browsers may cache for good. */
export function asset(path: string): string {
  return addresses[path] ?? path;
}
