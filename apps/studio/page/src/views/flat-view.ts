import { effect } from "@preact/signals";
import type { Frame, Point } from "../protocol";
import { artwork } from "../state/art";
import { addStroke, beginStroke, brushValue, brushWidth, cellsUnderBrush, painting } from "../state/painting";
import { addReroll, regionBetween, rerolling } from "../state/rerolling";
import { rerolls } from "../state/settings";
import { drawEntities, drawGridLines, drawLastRewrite, drawNumbers, layerImage, strokeBoldly } from "./flat-drawing";
import { contains, indexOf } from "./grid";
import { type OnHover, oncePerRepaint, onResize, type View } from "./view";

/** One layer from above. The wheel zooms, and dragging pans, paints or marks a region. */
export class FlatView implements View {
  private readonly canvas = document.createElement("canvas");
  private readonly picture = document.createElement("canvas");
  private readonly life = new AbortController();
  private readonly redraw = oncePerRepaint(() => this.draw(), this.life.signal);
  private frame: Frame | undefined;
  private layer = 0;
  private zoom = 1;
  /** How far the grid's middle is from the canvas's, in CSS pixels. */
  private pan = { x: 0, y: 0 };
  private pointer: Point | undefined;
  private panning = false;
  /** The cells of the stroke under way, by their index. */
  private stroke: Map<number, Point> | undefined;
  /** The corners of the rectangle that is being dragged. */
  private drag: [Point, Point] | undefined;

  constructor(
    host: HTMLElement,
    private readonly onHover: OnHover,
  ) {
    const { canvas } = this;
    const options = { signal: this.life.signal };
    host.append(canvas);
    onResize(canvas, this.redraw, this.life.signal);
    canvas.addEventListener("pointerdown", (event) => this.press(event), options);
    canvas.addEventListener("pointermove", (event) => this.move(event), options);
    canvas.addEventListener("lostpointercapture", () => this.release(), options);
    canvas.addEventListener("pointerleave", () => this.point(undefined), options);
    canvas.addEventListener("wheel", (event) => this.zoomBy(event), { ...options, passive: false });
    canvas.addEventListener("dblclick", () => painting.value || rerolling.value || this.fit(), options);
    canvas.addEventListener("contextmenu", (event) => event.preventDefault(), options);
    const stop = effect(() => {
      void [artwork.value, rerolling.value, rerolls.value];
      this.redraw();
    });
    this.life.signal.addEventListener("abort", stop);
  }

  show(frame: Frame, layer: number): void {
    if (String(frame.size) !== String(this.frame?.size)) this.fit();
    this.frame = frame;
    this.layer = layer;
    [this.picture.width, this.picture.height] = frame.size;
    this.picture.getContext("2d")?.putImageData(layerImage(frame, layer), 0, 0);
    this.paint(this.stroke?.values() ?? []);
    this.redraw();
  }

  dispose(): void {
    this.life.abort();
    this.canvas.remove();
  }

  private fit(): void {
    this.zoom = 1;
    this.pan = { x: 0, y: 0 };
    this.redraw();
  }

  /** The side of a cell and the grid's corner, in CSS pixels. A cell takes whole pixels of the screen if it can. */
  private placement(): { side: number; left: number; top: number } {
    const [width, height] = this.frame?.size ?? [1, 1];
    const { clientWidth, clientHeight } = this.canvas;
    const margin = 40;
    const fitting = Math.max(Math.min((clientWidth - margin) / width, (clientHeight - margin) / height), 0.01);
    const exact = fitting * this.zoom * devicePixelRatio;
    const side = (exact >= 3 ? Math.floor(exact) : exact) / devicePixelRatio;
    const snapped = (pixels: number) => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
    const left = snapped((clientWidth - side * width) / 2 + this.pan.x);
    return { side, left, top: snapped((clientHeight - side * height) / 2 + this.pan.y) };
  }

  private draw(): void {
    const { canvas, frame, layer } = this;
    const pen = canvas.getContext("2d");
    if (!frame || !pen) return;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const { side, left, top } = this.placement();
    const pixel = 1 / side;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.transform(side, 0, 0, side, left, top);
    pen.fillStyle = "#ffffff1c";
    pen.fillRect(-pixel, -pixel, frame.size[0] + 2 * pixel, frame.size[1] + 2 * pixel);
    const art = painting.value ? undefined : artwork.value;
    const picture = art ?? this.picture;
    pen.imageSmoothingEnabled = side * devicePixelRatio < picture.width / frame.size[0];
    pen.drawImage(picture, 0, 0, frame.size[0], frame.size[1]);
    if (side >= 12 && !art) drawGridLines(pen, frame, pixel);
    const inView = new DOMRect(-left / side, -top / side, canvas.clientWidth / side, canvas.clientHeight / side);
    if (side >= 26) drawNumbers(pen, frame, layer, inView);
    if (!art) drawEntities(pen, frame, layer, pixel);
    drawLastRewrite(pen, frame, layer, pixel);
    const region = this.drag ? regionBetween(...this.drag, frame.size) : rerolling.value && rerolls.value.at(-1);
    if (region) {
      const outline = new Path2D();
      outline.rect(region.x, region.y, region.width, region.height);
      strokeBoldly(pen, outline, pixel, "#7fd4ff");
    }
    if (!this.pointer || !contains(frame.size, this.pointer)) return;
    const width = painting.value ? brushWidth.value : 1;
    const cursor = new Path2D();
    cursor.rect(this.pointer[0] - (width - 1) / 2, this.pointer[1] - (width - 1) / 2, width, width);
    strokeBoldly(pen, cursor, 0.7 * pixel, "#ffffff");
  }

  private cellAt({ offsetX, offsetY }: MouseEvent): Point {
    const { side, left, top } = this.placement();
    return [Math.floor((offsetX - left) / side), Math.floor((offsetY - top) / side), this.layer];
  }

  private point(cell: Point | undefined): void {
    this.pointer = cell;
    this.onHover(cell);
    this.redraw();
  }

  private zoomBy(event: WheelEvent): void {
    event.preventDefault();
    const before = this.placement().side;
    this.zoom = Math.min(Math.max(this.zoom * Math.exp(-event.deltaY / 400), 1), 200);
    if (this.zoom === 1) this.pan = { x: 0, y: 0 };
    // What is under the pointer stays there.
    const growth = this.zoom === 1 ? 0 : this.placement().side / before - 1;
    this.pan.x += growth * (this.pan.x + this.canvas.clientWidth / 2 - event.offsetX);
    this.pan.y += growth * (this.pan.y + this.canvas.clientHeight / 2 - event.offsetY);
    this.point(this.cellAt(event));
  }

  private press(event: PointerEvent): void {
    this.canvas.setPointerCapture(event.pointerId);
    this.panning = !(painting.value || rerolling.value) || event.button !== 0;
    if (this.panning) return;
    if (rerolling.value) {
      this.drag = [this.cellAt(event), this.cellAt(event)];
      return;
    }
    beginStroke();
    this.stroke = new Map();
    this.pointer = undefined;
    this.move(event);
  }

  private move(event: PointerEvent): void {
    if (this.panning) this.pan = { x: this.pan.x + event.movementX, y: this.pan.y + event.movementY };
    const cell = this.cellAt(event);
    if (this.drag) this.drag[1] = cell;
    this.paint(cellsUnderBrush(this.pointer ?? cell, cell));
    this.point(cell);
  }

  /** Adds to the stroke, and shows that at once. The run hears of it when the pointer is released. */
  private paint(cells: Iterable<Point>): void {
    const pen = this.picture.getContext("2d");
    if (!this.stroke || !this.frame || !pen) return;
    pen.fillStyle = this.frame.legend[brushValue.peek()]?.color ?? "";
    for (const cell of [...cells]) {
      if (!contains(this.frame.size, cell)) continue;
      this.stroke.set(indexOf(this.frame.size, cell), cell);
      pen.fillRect(cell[0], cell[1], 1, 1);
    }
  }

  private release(): void {
    const cells = [...(this.stroke?.values() ?? [])];
    this.panning = false;
    this.stroke = undefined;
    addStroke(cells);
    const region = this.drag && this.frame && regionBetween(...this.drag, this.frame.size);
    this.drag = undefined;
    // A mere click makes no rectangle.
    if (region && region.width * region.height > 1) addReroll(region);
  }
}
