/** What a click on a link or the submission of a form asks for. */
export interface PageRequest {
  url: URL;
  /** Present when it is a POST. */
  body?: FormData | URLSearchParams;
  /** Leaves the request to the browser. */
  loadInFull(): void;
}

/** The form that is being handed back to the browser. */
let submittingInFull: HTMLFormElement | undefined;

function requestForAddress(url: URL): PageRequest {
  return { url, loadInFull: () => location.assign(url) };
}

/** The request of a click; undefined when it is the browser's to handle. */
export function requestOfClick(event: MouseEvent): PageRequest | undefined {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return undefined;
  const link = (event.target as Element).closest?.("a[href]");
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute("download")) {
    return undefined;
  }
  const url = new URL(link.href);
  const isWithinPage = url.hash &&
    url.pathname + url.search === location.pathname + location.search;
  return isOurs(link, url) && !isWithinPage ? requestForAddress(url) : undefined;
}

/** The request of a form; undefined when it is the browser's to handle. */
export function requestOfSubmit(event: SubmitEvent): PageRequest | undefined {
  const form = event.target as HTMLFormElement;
  const { submitter } = event;
  if (event.defaultPrevented || form === submittingInFull) return undefined;
  // By attribute, since a field named "action" or "method" hides the form's property.
  const setting = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
  const url = new URL(setting("action"), location.href);
  const method = setting("method").toLowerCase();
  const optsOut = !isOurs(form, url) || (submitter && !isOurs(submitter, url));
  if (optsOut || method === "dialog" || setting("target")) return undefined;

  const fields = new FormData(form, submitter);
  const query = new URLSearchParams(
    [...fields].map(([name, value]) => [name, value instanceof File ? value.name : value]),
  );
  if (method !== "post") {
    url.search = String(query);
    return requestForAddress(url);
  }
  const loadInFull = (): void => {
    // The server may have acted on it already, so the user decides, as on a reload.
    if (!confirm("No answer to this form could be shown. Send it again?")) return;
    submittingInFull = form;
    form.requestSubmit(submitter);
    submittingInFull = undefined;
  };
  return { url, body: setting("enctype") === "multipart/form-data" ? fields : query, loadInFull };
}

function isOurs(element: Element, url: URL): boolean {
  const choice = element.closest("[f-client-nav]")?.getAttribute("f-client-nav") ?? "false";
  return choice !== "false" && url.origin === location.origin && url.protocol !== "blob:";
}
