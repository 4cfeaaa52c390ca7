// A mosaic that was made without a nodata value has zeros where a tile was missing, and they would be taken for sea.
import type { BlockSize } from './reader.ts';

/** Data that end on ground higher than this are more likely to lack a tile than to have met the sea. */
export const HIGHEST_COAST_M = 100;
/** No cliff follows one row or column of posts for this long. */
const WALL_POSTS = 32;

/** Whether high ground meets heights of exactly 0 m along a row or a column. */
export function hasWallOfZeros(heightsM: Float32Array, { columns, rows, stride }: BlockSize): boolean {
  // Such a wall crosses one of the lines that are searched.
  const search = (lines: number, length: number, across: number, along: number) => {
    for (let line = 0; line < lines; line += WALL_POSTS) {
      for (let post = 0; post < length; post++) {
        if (heightsM[line * across + post * along] !== 0) continue;
        for (const side of [-1, 1]) {
          if (post + 2 * side < 0 || post + 2 * side >= length) continue;
          // Resampling may have left one post on the slope between.
          const isWall = (other: number) => {
            const [at, step] = [other * across + post * along, side * along];
            return (
              other >= 0 &&
              other < lines &&
              heightsM[at] === 0 &&
              heightsM[at + step] !== 0 &&
              heightsM[at + 2 * step]! > HIGHEST_COAST_M
            );
          };
          let [first, last] = [line, line];
          if (!isWall(line)) continue;
          while (isWall(first - 1)) first--;
          while (isWall(last + 1)) last++;
          if (last - first + 1 >= WALL_POSTS) return true;
        }
      }
    }
    return false;
  };
  return search(rows, columns, stride, 1) || search(columns, rows, 1, stride);
}
