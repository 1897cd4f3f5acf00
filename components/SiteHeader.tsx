import type { ComponentChildren, JSX } from "preact";

/** The bar at the top of every page. It stays in view, because Stop is in it. */
export function SiteHeader({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <header class="sticky top-0 z-30 border-b bg-card in-fullscreen:invisible">
      <a href="#main" class="absolute -top-20 left-2 z-10 rounded bg-card p-3 focus:top-1">
        Skip to content
      </a>
      <div class="flex h-[55px] items-center gap-1 px-1.5 sm:gap-2 sm:px-4">
        <a
          href="/"
          class="mr-3 flex items-center gap-2 py-1 font-semibold tracking-tight narrow:hidden"
        >
          <img src="/favicon.svg" alt="" class="h-5 w-5" />
          Scriptdeck
        </a>
        {children}
      </div>
    </header>
  );
}
