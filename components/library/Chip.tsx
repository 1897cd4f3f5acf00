import type { ComponentChildren, JSX } from "preact";

interface ChipProps {
  href: string;
  isOn?: boolean;
  children: ComponentChildren;
}

/** A link to a list, large enough for a finger or a headset's pointer. */
export function Chip({ href, isOn, children }: ChipProps): JSX.Element {
  return (
    <a
      href={href}
      aria-current={isOn ? "true" : undefined}
      class={`flex h-9 max-w-full items-center gap-1.5 rounded-full px-3 text-sm transition-colors ${
        isOn ? "bg-accent text-on-accent" : "border bg-card hover:bg-well"
      }`}
    >
      {children}
    </a>
  );
}
