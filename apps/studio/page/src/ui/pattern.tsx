import { useEffect, useRef } from "preact/hooks";
import type { Pattern } from "../protocol";

/** The layers lie side by side, a cell apart. A wildcard is a dot, and a union has a stripe for each value. */
function drawPattern(pen: CanvasRenderingContext2D, { size: [width, height], cells }: Pattern, side: number): void {
  const gap = side >= 5 ? 1 : 0;
  cells.forEach((colors, index) => {
    const x = ((index % width) + Math.floor(index / (width * height)) * (width + 1)) * side;
    const y = (Math.floor(index / width) % height) * side;
    const inner = side - gap;
    pen.fillStyle = colors.length > 0 ? "#596070" : "#ffffff0c";
    pen.fillRect(x, y, inner, inner);
    pen.fillStyle = "#6b7385";
    if (colors.length === 0 && gap) pen.fillRect(x + (inner - 2) / 2, y + (inner - 2) / 2, 2, 2);
    const edge = side >= 9 ? 0.5 : 0;
    const stripe = (inner - 2 * edge) / colors.length;
    colors.forEach((color, i) => {
      pen.fillStyle = color;
      pen.fillRect(x + edge + i * stripe, y + edge, stripe, inner - 2 * edge);
    });
  });
}

export function PatternPicture({ pattern }: { pattern: Pattern }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, rows, depth] = pattern.size;
  const columns = depth * (width + 1) - 1;
  const fitting = Math.min(13, 88 / columns, 40 / rows);
  const side = fitting >= 1 ? Math.floor(fitting) : fitting;
  const [pixelsWide, pixelsHigh] = [Math.ceil(columns * side), Math.ceil(rows * side)];
  useEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen) return;
    Object.assign(pen.canvas, { width: pixelsWide * devicePixelRatio, height: pixelsHigh * devicePixelRatio });
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawPattern(pen, pattern, side);
  }, [pattern]);
  return <canvas ref={canvas} style={{ width: `${pixelsWide}px`, height: `${pixelsHigh}px` }} />;
}
