export type Rgb = [red: number, green: number, blue: number];

export function rgbOf(hex: string): Rgb {
  const number = Number.parseInt(hex.slice(1), 16);
  return [number >> 16, (number >> 8) & 0xff, number & 0xff];
}

/** A colour for text that can be read on this one. */
export function inkOn(hex: string): string {
  const [red, green, blue] = rgbOf(hex);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 135 ? "#101216" : "#ffffff";
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (i: 0 | 1 | 2) => from[i] + share * (to[i] - from[i]);
  return [channel(0), channel(1), channel(2)];
}

/** From low to high. It grows steadily lighter, so it also reads without its hues. */
export const heatStops = ["#1b1150", "#6a1c81", "#c03a76", "#f8765c", "#fec488", "#fcfdbf"];
const heatColors = heatStops.map(rgbOf);

/** For a share from 0 to 1. */
export function heat(share: number): Rgb {
  const place = share * (heatColors.length - 1);
  const low = heatColors[Math.floor(place)] ?? [0, 0, 0];
  return mix(low, heatColors[Math.ceil(place)] ?? low, place % 1);
}
