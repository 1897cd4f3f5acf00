import type { ComponentChildren, JSX } from "preact";

const TONES = {
  error: "border-danger",
  warning: "border-caution",
  good: "border-good",
  info: "border-edge",
};

interface NoticeProps {
  tone: keyof typeof TONES;
  /** Shown as a list under the text. */
  items?: readonly string[];
  children?: ComponentChildren;
}

/** A message that stands out. It renders nothing when there is nothing to say. */
export function Notice({ tone, items = [], children }: NoticeProps): JSX.Element | null {
  if (!children && !items.length) return null;
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      class={`whitespace-pre-line break-words rounded-lg border-l-4 bg-well px-4 py-3 text-sm ${
        TONES[tone]
      }`}
    >
      {children}
      {items.length > 0 && (
        <ul class={`list-disc space-y-1 pl-4 ${children ? "mt-2" : ""}`}>
          {items.map((item, i) => <li key={i}>{item}</li>)}
        </ul>
      )}
    </div>
  );
}

/** Says that a part of the page needs JavaScript, to those who have it off. */
export function NeedsJavaScript({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <noscript>
      <Notice tone="info">{children}</Notice>
    </noscript>
  );
}
