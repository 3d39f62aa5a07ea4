// Draws one layer of a frame on a canvas whose units are cells.
import type { Frame } from "../protocol";
import { heat, mix, type Rgb, rgbOf } from "./colors";
import { indexOf, isChanged, rangeOf, valueAt } from "./grid";
import { spriteMargin, spriteOf } from "./markers";

type Pen = CanvasRenderingContext2D;

/** A pixel for each cell. */
export function layerImage(frame: Frame, z: number): ImageData {
  const [width, height] = frame.size;
  const image = new ImageData(width, height);
  const colors = frame.legend.map(({ color }) => rgbOf(color));
  const black: Rgb = [0, 0, 0];
  const [least, greatest] = frame.overlay ? rangeOf(frame.overlay) : [0, 0];
  for (let pixel = 0, cell = z * width * height; pixel < image.data.length; pixel += 4, ++cell) {
    let color = colors[valueAt(frame, cell)] ?? black;
    const number = frame.overlay?.[cell];
    if (number !== undefined) {
      const reached = Number.isFinite(number);
      color = reached ? mix(color, heat((number - least) / (greatest - least || 1)), 0.92) : mix(color, black, 0.6);
    }
    image.data[pixel] = color[0];
    image.data[pixel + 1] = color[1];
    image.data[pixel + 2] = color[2];
    image.data[pixel + 3] = 255;
  }
  return image;
}

export function drawGridLines(pen: Pen, { size: [width, height] }: Frame, pixel: number): void {
  pen.fillStyle = "#80808024";
  for (let x = 1; x < width; ++x) pen.fillRect(x, 0, pixel, height);
  for (let y = 1; y < height; ++y) pen.fillRect(0, y, width, pixel);
}

/** Light on dark, so that it shows on any colour. */
export function strokeBoldly(pen: Pen, path: Path2D, pixel: number, color: string): void {
  pen.lineCap = "square";
  pen.strokeStyle = "#000000b0";
  pen.lineWidth = 4 * pixel;
  pen.stroke(path);
  pen.strokeStyle = color;
  pen.lineWidth = 2 * pixel;
  pen.stroke(path);
}

/** Outlines the cells that the last turn changed, unless they are so many that this would hide the picture. */
export function drawLastRewrite(pen: Pen, frame: Frame, z: number, pixel: number): void {
  const [width, height] = frame.size;
  const changed = (x: number, y: number) =>
    x >= 0 && y >= 0 && x < width && y < height && isChanged(frame, x + width * (y + height * z));
  const outline = new Path2D();
  let edges = 0;
  const edge = (x: number, y: number, dx: number, dy: number) => {
    outline.moveTo(x, y);
    outline.lineTo(x + dx, y + dy);
    ++edges;
  };
  const mostEdges = Math.min(4000, Math.max(200, (width * height) / (40 * pixel)));
  for (let y = 0; y <= height && edges <= mostEdges; ++y) {
    for (let x = 0; x <= width; ++x) {
      if (changed(x, y) !== changed(x - 1, y)) edge(x, y, 0, 1);
      if (changed(x, y) !== changed(x, y - 1)) edge(x, y, 1, 0);
    }
  }
  if (edges <= mostEdges) strokeBoldly(pen, outline, pixel, "#ffb454");
}

export function drawEntities(pen: Pen, frame: Frame, z: number, pixel: number): void {
  pen.strokeStyle = "#ffffff48";
  pen.lineWidth = pixel;
  for (const { x, y, z: layer, width, height } of frame.entities) {
    if (layer === z && width && height) pen.strokeRect(x, y, width, height);
  }
  pen.imageSmoothingEnabled = true;
  pen.imageSmoothingQuality = "high";
  for (const marker of frame.markers) {
    const entity = frame.entities[marker.entity];
    if (entity?.z !== z) continue;
    const reach = Math.max(marker.radius * 0.9, 3 * pixel) * spriteMargin;
    const sprite = spriteOf(frame.stencils[marker.stencil] ?? "", marker.color);
    pen.drawImage(sprite, entity.x + 0.5 - reach, entity.y + 0.5 - reach, 2 * reach, 2 * reach);
  }
}

/** Writes the overlay's numbers in the cells that are in view. */
export function drawNumbers(pen: Pen, frame: Frame, z: number, view: DOMRect): void {
  const { overlay, size } = frame;
  if (!overlay) return;
  const [least, greatest] = rangeOf(overlay);
  // Browsers draw no text that is under a unit high.
  const unitsPerCell = 32;
  pen.save();
  pen.scale(1 / unitsPerCell, 1 / unitsPerCell);
  Object.assign(pen, { font: "9px Code, monospace", textAlign: "center", textBaseline: "middle" });
  for (let y = Math.max(Math.floor(view.top), 0); y < Math.min(view.bottom, size[1]); ++y) {
    for (let x = Math.max(Math.floor(view.left), 0); x < Math.min(view.right, size[0]); ++x) {
      const number = overlay[indexOf(size, [x, y, z])] ?? NaN;
      if (!Number.isFinite(number)) continue;
      pen.fillStyle = number - least > 0.55 * (greatest - least) ? "#000000c0" : "#ffffffd0";
      pen.fillText(String(+number.toFixed(2)), (x + 0.5) * unitsPerCell, (y + 0.5) * unitsPerCell, 0.9 * unitsPerCell);
    }
  }
  pen.restore();
}
