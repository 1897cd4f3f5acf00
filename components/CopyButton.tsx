import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { copyText } from "@/lib/browser/dom/copy_text.ts";
import { Button } from "./Button.tsx";

interface CopyButtonProps {
  text(): string;
  /** On a phone it shows its icon alone. */
  compact?: boolean;
  children: string;
}

/** Copies what `text` gives at the moment of the click, and shows a tick for a moment. */
export function CopyButton({ text, compact, children }: CopyButtonProps): JSX.Element {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    if (!await copyText(text())) return void prompt("Copy this link:", text());
    setCopied(true);
    setTimeout(() => setCopied(false), 2000);
  }
  return (
    <>
      <Button
        icon={copied ? "check" : "link"}
        class={`no-js:hidden ${compact ? "phone:!px-2.5" : ""}`}
        onClick={copy}
      >
        <span class={compact ? "phone:sr-only" : ""}>{children}</span>
      </Button>
      <span role="status" class="sr-only">{copied && "Copied"}</span>
    </>
  );
}
