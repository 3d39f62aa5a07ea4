// One turn can repaint the whole grid, and the next ten thousand a cell each. So the timeline is cut into chapters
// wherever a node first acts, and a chapter's length grows more slowly than its turns. Every stage can then be seen.
import type { Activity } from "../protocol";

interface Chapter {
  /** The node that opens it. */
  node: number;
  turns: [from: number, to: number];
  /** As shares of the timeline. */
  places: [from: number, to: number];
}

export function chaptersOf(activity: Activity[], lastTurn: number): Chapter[] {
  const openings = activity
    .flatMap(({ turns, first }, node) => (turns > 0 ? [{ node, turn: first - 1 }] : []))
    .sort((one, other) => one.turn - other.turn);
  let length = 0;
  const chapters = openings.map(({ node, turn }, i): Chapter => {
    const turns: Chapter["turns"] = [i === 0 ? 0 : turn, openings[i + 1]?.turn ?? lastTurn];
    const start = length;
    length += (turns[1] - turns[0]) ** 0.4;
    return { node, turns, places: [start, length] };
  });
  return chapters.map((chapter) => ({ ...chapter, places: [chapter.places[0] / length, chapter.places[1] / length] }));
}

/** Converts between turns, which may be fractions, and places. */
export function convert(chapters: Chapter[], value: number, from: "turns" | "places", to: "turns" | "places"): number {
  const chapter = chapters.find((candidate) => value <= candidate[from][1]) ?? chapters.at(-1);
  if (!chapter) return 0;
  const share = Math.min((value - chapter[from][0]) / (chapter[from][1] - chapter[from][0]), 1);
  return chapter[to][0] + share * (chapter[to][1] - chapter[to][0]);
}
