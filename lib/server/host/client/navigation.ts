import { type Entry, PageHistory } from "./page_history.ts";
import { type PageRequest, requestOfClick, requestOfSubmit } from "./page_request.ts";
import { preparePage } from "./swap_page.ts";
import { keepFields, restoreFields } from "./typed_fields.ts";

const PARTIAL_PARAMETER = "fresh-partial";

let pages: PageHistory;
let loading: AbortController | undefined;

/** Makes the links and forms below `f-client-nav` swap the page's partials, as Fresh does. */
export function startNavigation(): void {
  pages = new PageHistory();
  addEventListener("click", (event) => follow(event, requestOfClick(event)));
  addEventListener("submit", (event) => follow(event, requestOfSubmit(event)));
  addEventListener("popstate", goToEntry);
}

function follow(event: Event, request: PageRequest | undefined): void {
  if (!request) return;
  event.preventDefault();
  if (mayLeave()) load(request);
}

function goToEntry(): void {
  const entry = pages.arrivedAt();
  if (pages.isShown(entry)) {
    loading?.abort();
    const top = pages.moveTo(entry);
    if (top !== undefined && history.scrollRestoration === "manual") scrollTo({ top });
  } else if (!mayLeave()) pages.returnFrom(entry);
  else load({ url: new URL(location.href), loadInFull: () => location.reload() }, entry);
}

/** A page with unsaved work objects in `beforeunload`, as it does to a full load. */
function mayLeave(): boolean {
  const isWilling = dispatchEvent(new Event("beforeunload", { cancelable: true }));
  return isWilling || confirm("Leave this page? Your changes have not been saved.");
}

/** Shows the page of `request`: as the history's `entry`, or else in a new one. */
async function load(request: PageRequest, entry?: Entry): Promise<void> {
  loading?.abort();
  const { signal } = loading = new AbortController();
  document.documentElement.toggleAttribute("data-navigating", true);
  let { url, loadInFull } = request;
  try {
    const response = await fetchPage(request, signal);
    if (response.redirected) {
      url = new URL(response.url);
      if (url.searchParams.has(PARTIAL_PARAMETER)) url.searchParams.delete(PARTIAL_PARAMETER);
      // The form has done its work, and must not be sent again.
      loadInFull = () => location.assign(url);
    } else if (request.body) {
      // Back or a reload would ask the form's target with GET, so the answer keeps this address.
      url = new URL(location.href);
    }
    const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
    const swap = isPage ? await preparePage(await response.text()) : await response.body?.cancel();
    if (signal.aborted) return;
    if (!swap) return loadInFull();
    keepFields(pages.shownPage);
    const top = entry && pages.moveTo(entry);
    if (!entry) pages.push(url);
    else if (response.redirected) history.replaceState(entry, "", url);
    swap();
    if (entry) restoreFields(entry.page);
    settle(top);
  } catch {
    if (!signal.aborted) loadInFull();
  } finally {
    if (loading.signal === signal) document.documentElement.removeAttribute("data-navigating");
  }
}

function fetchPage({ url, body }: PageRequest, signal: AbortSignal): Promise<Response> {
  const query = `${url.search ? `${url.search}&` : "?"}${PARTIAL_PARAMETER}=true`;
  return fetch(url.origin + url.pathname + query, { method: body ? "POST" : "GET", body, signal });
}

/** Puts the scroll position and the focus where a full load would, and announces the title. */
function settle(restoredTop: number | undefined): void {
  const fragment = document.getElementById(location.hash.slice(1));
  if (fragment && restoredTop === undefined) fragment.scrollIntoView();
  else scrollTo({ top: restoredTop ?? 0 });

  const wanted = document.querySelector<HTMLElement>("[autofocus]");
  const target = wanted ?? document.body;
  if (!wanted) target.tabIndex = -1;
  target.focus({ preventScroll: !wanted });
  if (!wanted) target.removeAttribute("tabindex");
  document.querySelector("[data-announces-page]")?.replaceChildren(document.title);
}
