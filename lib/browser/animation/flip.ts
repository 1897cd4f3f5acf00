import { stagger } from "motion";
import { animate } from "motion/mini";
import { prefersReducedMotion } from "./reduced_motion.ts";

/** Where each item of a list is seen, from the list's top, even in the middle of a glide. */
export type Places = Map<HTMLElement, number>;

const GLIDE = { duration: 0.25, ease: "easeOut" } as const;

/** Call it just before the list changes. */
export function measurePlaces(list: HTMLElement): Places {
  const { top } = list.getBoundingClientRect();
  return new Map(itemsOf(list).map((item) => [item, item.getBoundingClientRect().top - top]));
}

/**
 * Call it just after. Items that moved glide from where they were, new ones appear one after
 * another, and those that went fade out in `ghosts`, an element that lies over the list.
 */
export function animateChange(list: HTMLElement, before: Places, ghosts: HTMLElement): void {
  if (prefersReducedMotion()) return;
  const items = itemsOf(list);
  // All reads come before all writes. `offsetTop` ignores a transform that is under way.
  const shifts = items.map((item) => (before.get(item) ?? NaN) - (item.offsetTop - list.offsetTop));
  items.forEach((item, i) => {
    if (!(Math.abs(shifts[i]) >= 1)) return;
    animate(item, { transform: [`translateY(${shifts[i]}px)`, "none"] }, GLIDE);
  });

  const added = items.filter((item) => !before.has(item));
  if (added.length) {
    const delay = stagger(Math.min(0.05, 0.4 / added.length));
    animate(added, { opacity: [0, 1], transform: ["translateY(8px)", "none"] }, {
      ...GLIDE,
      delay,
    });
  }

  for (const [item, top] of before) {
    if (item.isConnected) continue;
    const ghost = ghosts.appendChild(item.cloneNode(true) as HTMLElement);
    // A form must not send the fields of a card that is gone.
    for (const field of ghost.querySelectorAll("[name]")) field.removeAttribute("name");
    ghost.style.cssText = `position:absolute;inset-inline:0;top:${top}px;list-style:none`;
    animate(ghost, { opacity: 0, transform: "scale(0.96)" }, GLIDE).then(() => ghost.remove());
  }
}

function itemsOf(list: HTMLElement): HTMLElement[] {
  return [...list.children] as HTMLElement[];
}
