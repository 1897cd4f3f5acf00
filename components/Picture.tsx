import type { CanvasHTMLAttributes, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fitCanvas } from "@/lib/browser/dom/fit_canvas.ts";

interface PictureProps extends CanvasHTMLAttributes {
  label: string;
  /** Called after every render and resize. */
  draw(canvas: HTMLCanvasElement): void;
}

/** A canvas that is sharp at any size. */
export function Picture({ label, draw, ...props }: PictureProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const latest = useRef(draw);
  latest.current = draw;
  useEffect(() => fitCanvas(canvas.current!, () => latest.current(canvas.current!)), []);
  useEffect(() => draw(canvas.current!), [draw]);
  return (
    <canvas
      {...props}
      ref={canvas}
      role="img"
      aria-label={label}
      class={`w-full rounded-lg bg-well ${props.class}`}
    />
  );
}
