import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { copyText } from "@/lib/browser/dom/copy_text.ts";
import { Button } from "./Button.tsx";

/** Copies what `text` gives at the moment of the click, and shows a tick for a moment. */
export function CopyButton({ text, children }: { text(): string; children: string }): JSX.Element {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    if (!await copyText(text())) return void prompt("Copy this link:", text());
    setCopied(true);
    setTimeout(() => setCopied(false), 2000);
  }
  return (
    <>
      <Button icon={copied ? "check" : "link"} class="no-js:hidden" onClick={copy}>
        {children}
      </Button>
      <span role="status" class="sr-only">{copied && "Copied"}</span>
    </>
  );
}
