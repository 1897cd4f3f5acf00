import { type ComponentType, createContext, h, type JSX, options, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { renderToString } from "preact-render-to-string";
import "./client/client_nav_attribute.ts";
import type { Manifest } from "./types.ts";

interface Island {
  exportName: string;
  scripts: string[];
  /** The component under another identity, so that rendering it is not caught again. */
  Inner: ComponentType;
}

const islands = new Map<unknown, Island>();
/** Collects the islands of the page being rendered; null inside one, where the rest are plain. */
const UsedIslands = createContext<Set<Island> | null>(null);

const nextHook = options.vnode;
options.vnode = (vnode: VNode) => {
  const island = islands.get(vnode.type);
  if (island) Object.assign(vnode, { type: Boundary, props: { island, props: vnode.props } });
  nextHook?.(vnode);
};

function Boundary({ island, props }: { island: Island; props: object }): JSX.Element {
  const used = useContext(UsedIslands);
  if (!used) return h(island.Inner, props);
  used.add(island);
  return (
    <div
      class="contents"
      data-island={island.scripts[0]}
      data-export={island.exportName}
      data-props={JSON.stringify(props)}
    >
      <UsedIslands.Provider value={null}>{h(island.Inner, props)}</UsedIslands.Provider>
    </div>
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
    const html = renderToString(<UsedIslands.Provider value={used}>{page}</UsedIslands.Provider>);
    const [client, ...clientImports] = manifest.clientScripts;
    const imports = new Set([...clientImports, ...[...used].flatMap(({ scripts }) => scripts)]);
    const tags = [
      `<script type="module" src="${client}" data-build="${manifest.build}"></script>`,
      ...[...imports].map((href) => `<link rel="modulepreload" href="${href}">`),
    ];
    return `<!DOCTYPE html>${html.replace("</head>", `${tags.join("")}</head>`)}`;
  };
}
