import type { JSX } from "preact";
import { Icon } from "./Icon.tsx";

/** Where a page's link stands: in the row, in the menu, or in the row where there is room. */
type Place = "row" | "menu" | "either";

const PAGES: readonly [href: string, label: string, place: Place][] = [
  ["/", "Catalog", "row"],
  ["/library", "Library", "row"],
  ["/play", "Play", "row"],
  ["/follow", "Follow", "either"],
  ["/upload", "Upload", "either"],
  ["/mine", "My uploads", "either"],
  ["/editor", "Editor", "menu"],
  ["/convert", "Convert", "menu"],
  ["/restim", "restim", "menu"],
  ["/generate", "Generate", "menu"],
  ["/device", "Device set-up", "menu"],
  ["/admin", "Admin", "menu"],
];

const ITEM = "whitespace-nowrap rounded-md px-1.5 py-2.5 sm:px-3";
const lookOf = (isCurrent: boolean): string =>
  isCurrent ? "bg-well text-ink" : "text-muted hover:text-ink";

/** `hidden` are the paths that this visitor has no use for. */
export function SiteNavigation(
  { path, hidden }: { path: string; hidden: readonly (string | false)[] },
): JSX.Element {
  const pages = PAGES.filter(([href]) => !hidden.includes(href));
  const links = (classes: Partial<Record<Place, string>>): JSX.Element[] =>
    pages.filter(([, , place]) => place in classes).map(([href, label, place]) => (
      <a
        key={href}
        href={href}
        aria-current={href === path ? "page" : undefined}
        class={`${ITEM} ${lookOf(href === path)} ${classes[place]}`}
      >
        {label}
      </a>
    ));
  const isInMenu = pages.some(([href, , place]) => href === path && place === "menu");
  return (
    <nav aria-label="Main" class="mr-auto flex items-center text-sm">
      {links({ row: "", either: "narrow:hidden" })}
      <details data-menu class="relative">
        <summary
          class={`${ITEM} ${lookOf(isInMenu)} flex cursor-pointer list-none items-center gap-1`}
        >
          Tools
          <span class="phone:hidden">
            <Icon name="down" />
          </span>
        </summary>
        <div class="absolute -left-12 top-full z-10 mt-1 flex w-44 flex-col rounded-xl border bg-card p-1.5 shadow-xl sm:left-0">
          {links({ either: "!px-3 lg:hidden", menu: "!px-3" })}
        </div>
      </details>
    </nav>
  );
}
