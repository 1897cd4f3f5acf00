import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import { Notice } from "./Notice.tsx";

interface DismissibleNoticeProps extends Pick<ComponentProps<typeof Notice>, "tone"> {
  text?: string | false;
  onDismiss?(): void;
  /** Follows the text. */
  children?: ComponentChildren;
}

/** A notice with a button that hides it, until it has something else to say. */
export function DismissibleNotice(
  { tone, text, onDismiss, children }: DismissibleNoticeProps,
): JSX.Element | null {
  const [dismissed, setDismissed] = useState("");
  useEffect(() => setDismissed(""), [text]);
  if (!text || text === dismissed) return null;
  const dismiss = (): void => {
    setDismissed(text);
    onDismiss?.();
  };
  return (
    <Notice tone={tone}>
      <div class="flex items-start gap-2">
        <p class="min-w-0 flex-1">{text}{children}</p>
        <Button look="quiet" icon="close" label="Dismiss" class="-my-2.5 -mr-3" onClick={dismiss} />
      </div>
    </Notice>
  );
}
