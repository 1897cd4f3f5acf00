import type { AppOptions } from "./lib/server/host/create_app.ts";
import type { Settings } from "./lib/server/startup/settings.ts";

export const FOLDERS = {
  routes: "routes",
  islands: "islands",
  components: "components",
  static: "static",
  build: "_build",
} as const;

/** A change to any of these calls for a new build. */
export const SOURCES: readonly string[] = [
  FOLDERS.routes,
  FOLDERS.islands,
  FOLDERS.components,
  FOLDERS.static,
  "lib",
  "main.ts",
  "fresh.config.ts",
  "deno.lock",
  "package.json",
];

/** What the islands of each list have in common is served as one file. */
export const SHARED_CHUNKS: readonly (readonly string[])[] = [
  ["Shell"],
  ["ScriptPlayer", "LocalPlayer", "LibraryPlayer"],
];

/** Each colour in the light and in the dark theme. The heatmap is the only saturated thing. */
const COLORS = {
  page: ["#f7f7f5", "#111215"],
  card: ["#ffffff", "#1a1c20"],
  well: ["#efefec", "#24262c"],
  line: ["#dfdfdb", "#2f323a"],
  edge: ["#85878e", "#767b87"],
  ink: ["#1b1c20", "#ececee"],
  muted: ["#5c5f68", "#a3a7b1"],
  accent: ["#40549c", "#a5b4ec"],
  "on-accent": ["#ffffff", "#14182a"],
  danger: ["#a12a2a", "#f2a3a0"],
  caution: ["#7a5200", "#e5c078"],
  good: ["#276842", "#8fd0a8"],
};

const variables = (theme: 0 | 1): Record<string, string> =>
  Object.fromEntries(Object.entries(COLORS).map(([name, pair]) => [`--${name}`, pair[theme]]));

export const TWIND = {
  theme: {
    colors: {
      ...Object.fromEntries(Object.keys(COLORS).map((name) => [name, `var(--${name})`])),
      transparent: "transparent",
      current: "currentColor",
      black: "#000",
      white: "#fff",
    },
    extend: { borderColor: { DEFAULT: "var(--line)" } },
  },
  variants: [
    // A window with no room for parts that stay in view, such as a phone on its side.
    ["low", "@media (min-width: 1024px) and (max-height: 699px)"],
    ["short", "@media (max-height: 559px)"],
    // For controls that work only with JavaScript, or are needed only without it.
    ["js", "@media (scripting: enabled)"],
    ["no-js", "@media (scripting: none)"],
    ["phone", "@media (max-width: 639px)"],
    ["narrow", "@media (max-width: 1023px)"],
    // The player fills the window, and its controls have not been used for a while.
    ["in-fullscreen", "[data-fullscreen] &"],
    ["idle", "[data-idle] &"],
  ],
  preflight: {
    ":root": { ...variables(0), colorScheme: "light dark", accentColor: "var(--accent)" },
    "@media (prefers-color-scheme: dark)": { ":root": variables(1) },
    "html[data-fullscreen]": { ...variables(1), colorScheme: "dark", overflow: "hidden" },
    // What is scrolled into view has to clear the header.
    html: { scrollPaddingTop: "4.5rem", scrollbarColor: "var(--edge) transparent" },
    "html[data-navigating] *": { cursor: "progress" },
    "summary.list-none::-webkit-details-marker": { display: "none" },
    ":focus-visible": { outline: "2px solid var(--accent)", outlineOffset: "2px" },
    "[hidden]": { display: "none !important" },
    // A list has dozens of these. Their class lists would be half of its page, and of its time.
    ".tag": {
      "@apply": "relative max-w-full truncate rounded-full bg-well px-2.5 py-1 text-xs text-muted",
    },
    ".script-card": {
      "@apply":
        "relative grid min-w-0 content-start items-center gap-2 rounded-xl border bg-card " +
        "p-4 transition-colors grid-cols-[minmax(0,1fr)_auto] hover:border-accent",
      "& > img": { "@apply": "col-span-2 mb-1 h-16 w-full rounded-md bg-well" },
      "& > h2": { "@apply": "line-clamp-2 break-words font-semibold" },
      "& > h2 > a::after": { content: "''", "@apply": "absolute inset-0" },
      "& > label": { "@apply": "relative -m-2.5 flex cursor-pointer p-2.5" },
      "& input": { "@apply": "h-6 w-6 scale-75 cursor-pointer" },
      "& input:checked": { counterIncrement: "ticked" },
      "& > p": { "@apply": "col-span-2 break-words text-sm text-muted" },
      "&:has(:checked), form:has(#every-match:checked) &": { "@apply": "border-accent" },
    },
  },
};

/** Scripts and styles come from this server alone; only device services may be called. */
export function securityHeaders({ handy }: Settings): AppOptions["securityHeaders"] {
  const deviceOrigins = [handy.apiUrl, handy.apiV3Url, handy.uploadUrl].map((url) =>
    new URL(url).origin
  );
  return {
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      // Server-rendered positions, such as a chapter's place on the timeline.
      styleSrcAttr: ["'unsafe-inline'"],
      mediaSrc: ["'self'", "blob:"],
      // Intiface is wherever the user says: on this computer, or on a phone in the same network.
      connectSrc: ["'self'", ...new Set(deviceOrigins), "ws:", "wss:"],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
    // With `no-referrer`, browsers would send `Origin: null` with our own forms.
    referrerPolicy: "same-origin",
    // Heatmaps are meant to be embedded in forum posts.
    crossOriginResourcePolicy: "cross-origin",
    // Whether a whole domain is HTTPS-only is for its owner's proxy to say.
    strictTransportSecurity: false,
    xFrameOptions: "DENY",
  };
}
