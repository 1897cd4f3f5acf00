// Storage can be switched off or full. The app then works as before, and just forgets.

/** What is kept for the tab outlasts a reload, and ends with it. */
type Scope = "browser" | "tab";

/** What this browser remembers under `key`; empty when nothing. */
export function recall(key: string, scope: Scope = "browser"): string {
  try {
    return storageFor(scope).getItem(`scriptdeck.${key}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(key: string, value: string, scope: Scope = "browser"): void {
  try {
    if (value) storageFor(scope).setItem(`scriptdeck.${key}`, value);
    else storageFor(scope).removeItem(`scriptdeck.${key}`);
  } catch { /* See above. */ }
}

function storageFor(scope: Scope): Storage {
  return scope === "tab" ? sessionStorage : localStorage;
}
