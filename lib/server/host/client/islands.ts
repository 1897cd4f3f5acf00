import { type ComponentType, h, render, type VNode } from "preact";

type IslandModule = Record<string, ComponentType>;
type Mount = (island: VNode, root: HTMLElement) => void;

function islandsIn(parent: ParentNode): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>("[data-island]")];
}

/**
 * Fetches the code of the islands in `parent`. Gives a function that brings them to life with
 * `mount`, once they are in the document.
 */
export async function loadIslands(parent: ParentNode, mount: Mount): Promise<() => void> {
  const roots = islandsIn(parent);
  const modules: IslandModule[] = await Promise.all(
    roots.map((root) => import(root.dataset.island!)),
  );
  return () => {
    for (const [i, root] of roots.entries()) {
      // One that is outside all partials was not swapped in.
      if (root.ownerDocument !== document) continue;
      mount(h(modules[i][root.dataset.export!], JSON.parse(root.dataset.props!)), root);
      delete root.dataset.props;
    }
  };
}

/** Hydration trusts the server's attributes, and the server knows nothing of the shell's state. */
export function renderAnew(island: VNode, root: HTMLElement): void {
  root.replaceChildren();
  render(island, root);
}

/** Ends the islands in `parent`, so that their effects release what they hold. */
export function unmountIslands(parent: ParentNode): void {
  for (const root of islandsIn(parent)) render(null, root);
}
