/** Keeps one canvas pixel to each screen pixel, and calls `onResize` when that wipes it. */
export function fitCanvas(canvas: HTMLCanvasElement, onResize: () => void): () => void {
  const observer = new ResizeObserver(([{ contentRect }]) => {
    canvas.width = Math.max(1, Math.round(contentRect.width * devicePixelRatio));
    canvas.height = Math.max(1, Math.round(contentRect.height * devicePixelRatio));
    onResize();
  });
  observer.observe(canvas);
  return () => observer.disconnect();
}

/** Line colours for canvases, which cannot use the theme's. Each is legible on both themes. */
export const INK = { strong: "#6f84d6", faint: "#8a8d96", grid: "#8a8d9640" };
