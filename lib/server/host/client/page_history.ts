/** What `history.state` holds. Entries that differ only in their `#fragment` share a `page`. */
export interface Entry {
  /** Its place in the tab's history, counted from where the app was entered. */
  index: number;
  page: number;
  scrollY: number;
}

/** The history entries of client navigation, and where each was scrolled to. */
export class PageHistory {
  /** The entry whose page is on show. */
  #shown: Entry = history.state ?? { index: 0, page: Math.random(), scrollY: 0 };
  /** Back leaves an entry before its state can be changed, so positions are also kept here. */
  readonly #scrollPositions = new Map<number, number>();

  constructor() {
    history.replaceState(this.#shown, "");
    // After a reload or a visit to another site, the browser restores the position itself.
    addEventListener("pagehide", () => history.scrollRestoration = "auto");
  }

  /** Adds an entry for a new page, or replaces the present one when the address is the same. */
  push(url: URL): void {
    const replaces = url.href === location.href;
    this.#scrollPositions.set(this.#shown.index, scrollY);
    if (history.state?.index === this.#shown.index) {
      history.scrollRestoration = "manual";
      history.replaceState({ ...this.#shown, scrollY }, "");
    }
    const index = (history.state as Entry).index + (replaces ? 0 : 1);
    this.#shown = { index, page: Math.random(), scrollY: 0 };
    history[replaces ? "replaceState" : "pushState"](this.#shown, "", url);
  }

  /** The entry that the browser has just gone to. One that it made for a fragment is adopted. */
  arrivedAt(): Entry {
    if (!history.state) {
      this.#shown = { ...this.#shown, index: this.#shown.index + 1 };
      this.#scrollPositions.delete(this.#shown.index);
      history.replaceState(this.#shown, "");
    }
    return history.state;
  }

  get shownPage(): number {
    return this.#shown.page;
  }

  isShown(entry: Entry): boolean {
    return entry.page === this.#shown.page;
  }

  /** Notes that `entry` is about to be shown. Gives the position to scroll to, unless it is already. */
  moveTo(entry: Entry): number | undefined {
    if (entry.index === this.#shown.index) return undefined;
    this.#scrollPositions.set(this.#shown.index, scrollY);
    this.#shown = entry;
    return this.#scrollPositions.get(entry.index) ?? entry.scrollY;
  }

  /** Undoes the step to `entry`. */
  returnFrom(entry: Entry): void {
    history.go(this.#shown.index - entry.index);
  }
}
