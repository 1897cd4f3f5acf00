import type { JSX } from "preact";
import { encode } from "uqr";

/** Black on white in either theme, since some cameras read no other. */
export function QrCode({ text, label }: { text: string; label: string }): JSX.Element {
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => isDark ? `M${x} ${y}h1v1h-1z` : "")
  );
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
      class="h-64 w-64 max-w-full rounded-lg bg-white"
    >
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}
