import type { ComponentChildren, JSX } from "preact";
import { CARD } from "../Card.tsx";

interface ToolLayoutProps {
  /** Where the tool gets its input. */
  input?: ComponentChildren;
  /** The settings. */
  children: ComponentChildren;
  /** It gets a box of a fixed height, so that no setting moves when it changes. */
  preview: ComponentChildren;
  /** While there is nothing to preview, a narrow screen gives it no lasting place. */
  isEmpty?: boolean;
  /** The main button, and what comes of pressing it. */
  actions: ComponentChildren;
}

/** The page scrolls a field that takes the focus clear of the preview and the buttons. */
const CLEAR_OF_BARS = "[html:has(&)]:scroll-pb-24 narrow:[html:has(&)]:scroll-pt-[24.5rem] " +
  "short:[html:has(&)]:!scroll-pt-16";
/** Sets a bar off from the settings that pass under it. */
const RAISED = "narrow:border-edge narrow:shadow-lg";

/**
 * Settings that scroll, with a preview and buttons that stay in view: beside the settings on a wide
 * screen, and above and below them on a narrow one.
 */
export function ToolLayout(
  { input, children, preview, isEmpty, actions }: ToolLayoutProps,
): JSX.Element {
  const narrowPreview = isEmpty ? "" : `sticky top-14 z-20 h-72 short:static ${RAISED}`;
  return (
    <div
      class={`flex flex-col gap-4 lg:grid lg:grid-cols-2 lg:items-start lg:gap-6 ${CLEAR_OF_BARS}`}
    >
      <div class="contents min-w-0 flex-col gap-6 lg:flex">
        {input}
        <div class="order-2 flex min-w-0 flex-col gap-4 lg:gap-6">
          {children}
        </div>
      </div>
      <div class="contents min-w-0 flex-col gap-3 lg:sticky lg:top-[4.5rem] lg:flex lg:h-[clamp(20rem,100dvh_-_12.5rem,44rem)] no-js:!h-auto">
        <section
          aria-label="Preview"
          tabIndex={0}
          class={`${CARD} order-1 flex min-w-0 flex-col gap-2 overflow-y-auto overflow-x-hidden p-3 lg:static lg:h-auto lg:min-h-0 lg:flex-1 lg:gap-3 lg:p-5 no-js:hidden ${narrowPreview}`}
        >
          {preview}
        </section>
        <section
          id="result"
          aria-label="Result"
          class={`${CARD} ${RAISED} sticky bottom-0 z-10 order-3 flex min-w-0 flex-col gap-3 p-3 short:static lg:static`}
        >
          {actions}
        </section>
      </div>
    </div>
  );
}
