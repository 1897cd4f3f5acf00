import { type ComponentType, h, type JSX, options, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import "./client/client_nav_attribute.ts";
import type { Manifest } from "./types.ts";

interface Island {
  exportName: string;
  scripts: string[];
  /** The component under another identity, so that rendering it is not caught again. */
  Inner: ComponentType;
}

/**
 * Preact hands this to every component. A provider from `createContext` would do the same, but V8
 * puts its closures among the long-lived objects, and they keep each page's whole tree there.
 */
interface PageContext {
  /** Collects the islands of the page. Absent inside an island, where the rest are plain. */
  usedIslands?: Set<Island>;
}

const islands = new Map<unknown, Island>();

const nextHook = options.vnode;
options.vnode = (vnode: VNode) => {
  const island = islands.get(vnode.type);
  if (island) Object.assign(vnode, { type: Boundary, props: { island, props: vnode.props } });
  nextHook?.(vnode);
};

/** An island is a tree of its own, here as in the browser. */
function Boundary(
  { island, props }: { island: Island; props: object },
  { usedIslands }: PageContext,
): JSX.Element {
  const inner = h(island.Inner, props);
  if (!usedIslands) return inner;
  usedIslands.add(island);
  return (
    <div
      class="contents"
      data-island={island.scripts[0]}
      data-export={island.exportName}
      data-props={JSON.stringify(props)}
      // deno-lint-ignore react-no-danger -- Preact has just escaped it.
      dangerouslySetInnerHTML={{ __html: renderToString(inner) }}
    />
  );
}

/** Gives a function that renders a whole document, with the assets that it turns out to need. */
export function createRenderer(manifest: Manifest): (page: JSX.Element) => string {
  for (const { exports, scripts } of manifest.islands) {
    for (const [exportName, component] of Object.entries(exports)) {
      if (typeof component !== "function") continue;
      islands.set(component, { exportName, scripts, Inner: component.bind(null) });
    }
  }
  return (page) => {
    const used = new Set<Island>();
    const html = renderToString(page, { usedIslands: used } satisfies PageContext);
    const [client, ...clientImports] = manifest.clientScripts;
    const imports = new Set([...clientImports, ...[...used].flatMap(({ scripts }) => scripts)]);
    const tags = [
      `<script type="module" src="${client}" data-build="${manifest.build}"></script>`,
      ...[...imports].map((href) => `<link rel="modulepreload" href="${href}">`),
    ];
    return `<!DOCTYPE html>${html.replace("</head>", `${tags.join("")}</head>`)}`;
  };
}
