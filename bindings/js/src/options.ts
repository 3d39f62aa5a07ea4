import { type Listeners, listening, logger } from "./callbacks.js";
import { GridloomError } from "./errors.js";
import { type FileOptions, nativeFiles } from "./files.js";
import { call, Scope, whole } from "./native.js";

/** The width, the height and, for a 3D grid, the depth. */
export type Size = readonly [number, number] | readonly [number, number, number];

/** Gives the work a set of the library's options, with the files and listeners that are asked for. @internal */
export function withOptions<T>(asked: FileOptions & Listeners, work: (scope: Scope, options: number) => T): T {
  return listening(asked, () =>
    Scope.run((scope) => {
      const options = scope.own("options", call("options_new"));
      call("options_set_logger", options, logger(), 0);
      call("options_set_files", options, nativeFiles(scope, asked.files));
      return work(scope, options);
    }),
  );
}

/** @internal */
export function sidesOf(size: Size): number[] {
  if (size.length === 2 || size.length === 3)
    return [size[0], size[1], size[2] ?? 1].map((side) => whole(side, "a side"));
  throw new GridloomError(`a size is [width, height] or [width, height, depth], not ${JSON.stringify(size)}`);
}
