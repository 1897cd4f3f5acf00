import { options, type VNode } from "preact";

declare module "preact" {
  interface HTMLAttributes<RefType extends EventTarget = EventTarget> {
    /** Makes the links and forms below it swap partials. A download sets it to false. */
    "f-client-nav"?: boolean;
  }
}

// Preact leaves out an attribute that is false, and this one has to say so. The server loads this too.
const nextHook = options.vnode;
options.vnode = (vnode: VNode) => {
  const props = vnode.props as { "f-client-nav"?: boolean | string };
  if (typeof props["f-client-nav"] === "boolean") {
    props["f-client-nav"] = String(props["f-client-nav"]);
  }
  nextHook?.(vnode);
};
