/** The shapes that a video's picture can have, with their names for users. */
export const SHAPES = {
  flat: "Flat",
  dome: "180°",
  sphere: "360°",
  fisheye: "Fisheye 180°",
  fisheye190: "Fisheye 190°",
  mkx200: "MKX200",
  mkx220: "MKX220",
  vrca220: "VRCA220",
  cubemap: "Equi-angular cubemap",
} as const;

/** How the pictures for the two eyes share a frame. */
export const STEREO_LAYOUTS = { mono: "2D", sbs: "side by side", tb: "top and bottom" } as const;

export type Shape = keyof typeof SHAPES;
export type StereoLayout = keyof typeof STEREO_LAYOUTS;

/** How a headset has to show a video. */
export interface Projection {
  shape: Shape;
  stereo: StereoLayout;
  isEyeSwapped: boolean;
}

/** The first that a name has counts, so a lens beats the `180` that often stands beside it. */
const SHAPE_TOKENS: [Shape, string[]][] = [
  ["mkx200", ["mkx200"]],
  ["mkx220", ["mkx220"]],
  ["vrca220", ["vrca220"]],
  ["fisheye190", ["fisheye190", "rf52"]],
  ["fisheye", ["fisheye", "fisheye180", "f180", "180f"]],
  ["cubemap", ["eac360"]],
  ["dome", ["180x180", "vr180", "mono180"]],
  ["sphere", ["360x180", "vr360", "mono360"]],
];
/** These also occur in ordinary names, so they need a stereo token or a picture of the right form. */
const DOUBTFUL_SHAPE_TOKENS: [Shape, string[]][] = [
  ["cubemap", ["eac"]],
  ["dome", ["180"]],
  ["sphere", ["360"]],
];
const STEREO_TOKENS: [StereoLayout, string[]][] = [
  ["sbs", ["sbs", "3dh"]],
  ["tb", ["3dv", "overunder"]],
];
/** These count only beside a shape. */
const DOUBTFUL_STEREO_TOKENS: [StereoLayout, string[]][] = [
  ["sbs", ["lr", "rl"]],
  ["tb", ["tb", "bt", "ou"]],
  ["mono", ["mono", "mono180", "mono360"]],
];

/**
 * The projection that a video's file name states. Without a token that says otherwise it is flat.
 * `aspect` is the picture's width divided by its height.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(projectionId(projectionFromName("Harbour_180_LR.mp4")), "dome-sbs");
 * assert.equal(projectionId(projectionFromName("Harbour 180.mp4", 16 / 9)), "flat-mono");
 * ```
 */
export function projectionFromName(fileName: string, aspect?: number): Projection {
  const tokens = new Set(fileName.toLowerCase().split(/[\s_.()[\]-]+/));
  const find = <T>(table: [T, string[]][]): T | undefined =>
    table.find(([, words]) => words.some((word) => tokens.has(word)))?.[0];
  const stated = find(STEREO_TOKENS) ?? find(DOUBTFUL_STEREO_TOKENS);
  const isSquare = aspect === 1;
  const mayBeVr = stated !== undefined || isSquare || aspect === 2;
  const shape = find(SHAPE_TOKENS) ?? (mayBeVr ? find(DOUBTFUL_SHAPE_TOKENS) : undefined);
  if (!shape) return { shape: "flat", stereo: find(STEREO_TOKENS) ?? "mono", isEyeSwapped: false };
  const stereo = stated ?? usualStereo(shape, isSquare);
  return { shape, stereo, isEyeSwapped: tokens.has("rl") || tokens.has("bt") };
}

/** One eye's picture of a sphere is twice as wide as high, and that of a half sphere is square. */
function usualStereo(shape: Shape, isSquare: boolean): StereoLayout {
  if (shape === "sphere" || shape === "cubemap") return isSquare ? "tb" : "mono";
  return isSquare ? "mono" : "sbs";
}

/** The form in which a projection is stored, such as `dome-sbs`. */
export function projectionId({ shape, stereo }: Projection): string {
  return `${shape}-${stereo}`;
}

export function projectionLabel({ shape, stereo }: Projection): string {
  return `${SHAPES[shape]}, ${STEREO_LAYOUTS[stereo]}`;
}

/** Every projection that can be chosen, by its id. */
export const PROJECTIONS: ReadonlyMap<string, Projection> = new Map(
  (Object.keys(SHAPES) as Shape[])
    .flatMap((shape) =>
      (Object.keys(STEREO_LAYOUTS) as StereoLayout[])
        .map((stereo) => ({ shape, stereo, isEyeSwapped: false }))
    )
    .map((projection) => [projectionId(projection), projection]),
);
