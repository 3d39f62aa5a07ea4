import type { Frame, Point } from "../protocol";

/** A way to look at frames, which fills an element and follows the pointer in it. */
export interface View {
  /** `layer` is the one to show of a flat view, and the highest to show of a solid one. */
  show(frame: Frame, layer: number): void;
  dispose(): void;
}

export type OnHover = (cell: Point | undefined) => void;

/** Makes a function that has `draw` called once before the next repaint. */
export function oncePerRepaint(draw: () => void, signal: AbortSignal): () => void {
  let due = false;
  return () => {
    if (due) return;
    due = true;
    requestAnimationFrame(() => {
      due = false;
      if (!signal.aborted) draw();
    });
  };
}

export function onResize(element: Element, react: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(react);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}
