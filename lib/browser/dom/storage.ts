// Storage can be switched off or full. The app then works as before, and just forgets.

/** What this browser remembers under `key`; empty when nothing. */
export function recall(key: string): string {
  try {
    return localStorage.getItem(`scriptdeck.${key}`) ?? "";
  } catch {
    return "";
  }
}

export function remember(key: string, value: string): void {
  try {
    if (value) localStorage.setItem(`scriptdeck.${key}`, value);
    else localStorage.removeItem(`scriptdeck.${key}`);
  } catch { /* See above. */ }
}
