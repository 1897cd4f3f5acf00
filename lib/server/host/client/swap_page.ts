import { loadIslands, renderAnew, unmountIslands } from "./islands.ts";

const PAGE_TAGS = "title, meta[name]:not([name=viewport]), meta[property]";

/**
 * Gets ready to show the page in `html`, and gives a function that swaps it in. Gives undefined
 * when only a full load can show it: it is not ours, or the server has been updated meanwhile.
 */
export async function preparePage(html: string): Promise<(() => void) | undefined> {
  const page = new DOMParser().parseFromString(html, "text/html");
  if (buildOf(page) !== buildOf(document)) return undefined;
  // This parser runs no scripts, so it takes what is meant for people without them as content.
  for (const fallback of page.querySelectorAll("noscript")) fallback.replaceChildren();
  preloadModules(page);
  const startIslands = await loadIslands(page, renderAnew);
  return () => {
    for (const tag of document.head.querySelectorAll(PAGE_TAGS)) tag.remove();
    document.head.append(...page.head.querySelectorAll(PAGE_TAGS));
    for (const partial of document.querySelectorAll<HTMLElement>("[data-partial]")) {
      const next = page.querySelector(`[data-partial="${partial.dataset.partial}"]`);
      unmountIslands(partial);
      partial.replaceChildren(...next?.childNodes ?? []);
    }
    startIslands();
  };
}

function buildOf(page: Document): string | null | undefined {
  return page.querySelector("script[data-build]")?.getAttribute("data-build");
}

/** Without this an island's imports would be found one level at a time. */
function preloadModules(page: Document): void {
  for (const link of page.querySelectorAll("link[rel=modulepreload]")) {
    const isKnown = document.querySelector(`link[href="${link.getAttribute("href")}"]`);
    if (!isKnown) document.head.append(link);
  }
}
