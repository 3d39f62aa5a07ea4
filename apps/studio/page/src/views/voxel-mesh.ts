// The faces of a 3D grid that can be seen. Value 0 is air. In the scene x runs right, z up the grid's y, and y up.
import { BufferAttribute, BufferGeometry, Color } from "three";
import type { Frame, Point } from "../protocol";
import { isChanged, valueAt } from "./grid";

interface Side {
  normal: Point;
  /** Two steps along the face, in the order that makes its corners run anticlockwise from outside. */
  across: Point;
  along: Point;
}

const sides = [0, 1, 2].flatMap((axis) =>
  [1, -1].map((sign): Side => {
    const unit = (turns: number, length: number): Point => {
      const step: Point = [0, 0, 0];
      step[(axis + turns) % 3] = length;
      return step;
    };
    return { normal: unit(0, sign), across: unit(2, 1), along: unit(1, sign) };
  }),
);

const corners = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;

const highlight = new Color("#ffb454");

export function voxelGeometry(frame: Frame, topLayer: number): BufferGeometry {
  const [width, height] = frame.size;
  const filled = (x: number, y: number, z: number) =>
    x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z <= topLayer
      ? Math.sign(valueAt(frame, x + width * (y + height * z)))
      : 0;
  const plain = frame.legend.map(({ color }) => new Color(color));
  const lit = plain.map((color) => color.clone().lerp(highlight, 0.6));
  const positions: number[] = [];
  const colors: number[] = [];
  const triangles: number[] = [];

  /** A corner is darker the more cubes stand round it. */
  const addFace = (x: number, y: number, z: number, { normal, across, along }: Side, color: Color) => {
    const stepped = (axis: 0 | 1 | 2, u: number, v: number) => normal[axis] + u * across[axis] + v * along[axis];
    const beside = (u: number, v: number) => filled(x + stepped(0, u, v), y + stepped(1, u, v), z + stepped(2, u, v));
    const first = positions.length / 3;
    let slant = 0;
    for (const [u, v] of corners) {
      const light = 1 - 0.2 * (beside(u, 0) + beside(0, v) + beside(u, v));
      positions.push(x + (1 + stepped(0, u, v)) / 2, z + (1 + stepped(2, u, v)) / 2, y + (1 + stepped(1, u, v)) / 2);
      colors.push(color.r * light, color.g * light, color.b * light);
      slant += u * v * light;
    }
    // The diagonal joins the lighter corners, or a shadow would run along it.
    for (const corner of [0, 1, 2, 0, 2, 3]) triangles.push(first + ((corner + (slant < 0 ? 1 : 0)) % 4));
  };

  for (let index = 0; index < width * height * (topLayer + 1); ++index) {
    const value = valueAt(frame, index);
    const color = (isChanged(frame, index) ? lit : plain)[value];
    if (value === 0 || !color) continue;
    const [x, y, z] = [index % width, Math.floor(index / width) % height, Math.floor(index / (width * height))];
    for (const side of sides) {
      if (!filled(x + side.normal[0], y + side.normal[1], z + side.normal[2])) addFace(x, y, z, side, color);
    }
  }
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(new Float32Array(positions), 3))
    .setAttribute("color", new BufferAttribute(new Float32Array(colors), 3))
    .setIndex(triangles);
  geometry.computeVertexNormals();
  return geometry;
}
