const sprites = new Map<string, HTMLCanvasElement>();

/** A sprite is this much wider than its stencil, to hold the outline. */
export const spriteMargin = 1.25;

/** The stencil in that colour, with a dark outline. */
export function spriteOf(stencil: string, color: string): HTMLCanvasElement {
  const known = sprites.get(color + stencil);
  if (known) return known;
  const side = Math.sqrt(stencil.length);
  const sprite = document.createElement("canvas");
  sprite.width = sprite.height = side * spriteMargin;
  const pen = sprite.getContext("2d");
  const inset = (sprite.width - side) / 2;
  const paint = (style: string, spread: number) => {
    if (!pen) return;
    pen.fillStyle = style;
    for (const { index } of stencil.matchAll(/1/g)) {
      const [x, y] = [inset + (index % side), inset + Math.floor(index / side)];
      pen.fillRect(x - spread, y - spread, 1 + 2 * spread, 1 + 2 * spread);
    }
  };
  paint("#14161c", 3);
  paint(color, 0);
  sprites.set(color + stencil, sprite);
  return sprite;
}
