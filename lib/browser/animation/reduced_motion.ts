let query: MediaQueryList | undefined;

/** Whether the user has asked the system for less motion. */
export function prefersReducedMotion(): boolean {
  return (query ??= matchMedia("(prefers-reduced-motion: reduce)")).matches;
}
