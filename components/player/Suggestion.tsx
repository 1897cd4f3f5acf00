import type { JSX } from "preact";
import { Button } from "../Button.tsx";

interface SuggestionProps {
  name: string;
  /** Why it may be the right one, or where it lies. */
  reason?: string;
  /** Without it, the button sends the form that it is in. */
  onUse?(): void;
}

/** A script or a video that plays only after a click. */
export function Suggestion({ name, reason, onUse }: SuggestionProps): JSX.Element {
  return (
    <div class="flex items-center justify-between gap-3 text-left text-sm">
      <p class="min-w-0 break-words">
        {name} <span class="block text-xs text-muted">{reason}</span>
      </p>
      <Button type={onUse ? "button" : "submit"} aria-label={`Use ${name}`} onClick={onUse}>
        Use
      </Button>
    </div>
  );
}
