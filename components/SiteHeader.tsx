import type { JSX } from "preact";

const PAGES = [
  ["/", "Catalog"],
  ["/upload", "Upload"],
  ["/mine", "My uploads"],
  ["/play", "Play"],
  ["/convert", "Convert"],
  ["/restim", "restim"],
  ["/generate", "Generate"],
  ["/device", "Device"],
  ["/admin", "Admin"],
];

/** `hidden` are the paths that this visitor has no use for. */
export function SiteHeader(
  { path, hidden }: { path: string; hidden: readonly (string | false)[] },
): JSX.Element {
  return (
    <header class="border-b bg-card">
      <a href="#main" class="absolute -top-20 left-2 rounded bg-card p-3 focus:top-1">
        Skip to content
      </a>
      <div class="mx-auto flex max-w-6xl flex-wrap items-center gap-x-6 gap-y-1 px-4 py-2.5 sm:px-6">
        <a href="/" class="flex items-center gap-2 py-1 font-semibold tracking-tight">
          <img src="/favicon.svg" alt="" class="h-5 w-5" />
          Scriptdeck
        </a>
        <nav aria-label="Main" class="-mx-2 flex flex-wrap text-sm">
          {PAGES.filter(([href]) => !hidden.includes(href)).map(([href, label]) => (
            <a
              key={href}
              href={href}
              aria-current={href === path ? "page" : undefined}
              class={`rounded-md px-2 py-2 sm:px-3 ${
                href === path ? "bg-well font-medium" : "text-muted hover:text-ink"
              }`}
            >
              {label}
            </a>
          ))}
        </nav>
      </div>
    </header>
  );
}
