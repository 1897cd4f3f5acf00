/** Gets this page from the server again, and shows the new content of the element with this `id`. */
export async function refreshPart(id: string, signal: AbortSignal): Promise<void> {
  const response = await fetch(location.href, { signal });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const [shown, fresh] = [document, page].map((root) => root.getElementById(id));
  if (!shown || !fresh || signal.aborted || shown.isEqualNode(fresh)) return;
  const focusedLink = shown.querySelector("a:focus")?.getAttribute("href");
  shown.replaceChildren(...fresh.childNodes);
  const links = [...shown.querySelectorAll("a")];
  links.find((link) => link.getAttribute("href") === focusedLink)?.focus({ preventScroll: true });
}
