import { type ComponentType, h, hydrate } from "preact";

/** Runs in the browser: brings each server-rendered island from one file to life. */
export function hydrateIslands(name: string, exports: Record<string, ComponentType>): void {
  for (const root of document.querySelectorAll<HTMLElement>(`[data-island="${name}"]`)) {
    hydrate(h(exports[root.dataset.export!], JSON.parse(root.dataset.props!)), root);
    delete root.dataset.props;
  }
}
