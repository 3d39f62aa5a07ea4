// Reading a frame's cells.
import { changedBit, type Entity, type Frame, type Point, type Size } from "../protocol";

export function contains([width, height, depth]: Size, [x, y, z]: Point): boolean {
  return x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth;
}

export const indexOf = ([width, height]: Size, [x, y, z]: Point) => x + width * (y + height * z);

export const valueAt = ({ cells }: Frame, index: number) => (cells[index] ?? 0) & ~changedBit;

export const isChanged = ({ cells }: Frame, index: number) => (cells[index] ?? 0) >= changedBit;

export function entitiesAt({ entities }: Frame, [x, y, z]: Point): Entity[] {
  return entities.filter((entity) =>
    contains([entity.width || 1, entity.height || 1, 1], [x - entity.x, y - entity.y, z - entity.z]),
  );
}

/** The least and the greatest number of an overlay. */
export function rangeOf(overlay: Float32Array): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const number of overlay) {
    if (number < least) least = number;
    if (number > greatest) greatest = number;
  }
  return least <= greatest ? [least, greatest] : [0, 0];
}

export const formatNumber = (number: number) => String(Number.isInteger(number) ? number : +number.toFixed(3));
