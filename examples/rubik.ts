// Solves a scrambled Rubik's cube by writing its position as a word in the six face turns, and
// replays the solution on the stickers. Moves are in the usual notation: R is a clockwise quarter
// turn of the right face, R' its inverse and R2 a half turn.
//
//   deno run examples/rubik.ts ["R U2 F' …"]

import { type Letter, Perm, PermGroup } from "@schreier/core";

type Vector = number[];

const FACES = [..."ULFRBD"];
/** For each face, the way out of it and the way to its right in the unfolded cube. */
const AXES = [
  [[0, 1, 0], [1, 0, 0]],
  [[-1, 0, 0], [0, 0, 1]],
  [[0, 0, 1], [1, 0, 0]],
  [[1, 0, 0], [0, 0, -1]],
  [[0, 0, -1], [-1, 0, 0]],
  [[0, -1, 0], [1, 0, 0]],
];

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector) =>
  a.map((_, i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** Where each of the 54 stickers is in space, face by face and row by row. */
const places = AXES.flatMap(([out, right]) => {
  const down = cross(right, out);
  return [-1, 0, 1].flatMap((row) =>
    [-1, 0, 1].map((column) => out.map((x, i) => 2 * x + row * down[i] + column * right[i]))
  );
});

/** A clockwise quarter turn about an axis keeps the part along it, and takes the rest to v × axis. */
const turns = AXES.map(([out]) =>
  Perm.from(places.map((place, sticker) => {
    const height = dot(place, out);
    if (height <= 0) return sticker;
    const turned = cross(place, out).map((x, i) => x + height * out[i]);
    return places.findIndex((other) => other.every((x, i) => x === turned[i]));
  }))
);

function readMoves(text: string): Letter[] {
  return (text.match(/\S+/g) ?? []).flatMap((move) => {
    if (!/^[ULFRBD]['2]?$/.test(move)) {
      console.error(`${JSON.stringify(move)} is not a move such as R, R' or R2`);
      Deno.exit(2);
    }
    const letter = { generator: FACES.indexOf(move[0]), inverse: move[1] === "'" };
    return move[1] === "2" ? [letter, letter] : [letter];
  });
}

function writeMoves(word: Letter[]): string {
  const moves = word.map(({ generator, inverse }) => FACES[generator] + (inverse ? "'" : ""));
  return moves.join(" ").replace(/(\w) \1(?!')/g, (_, face) => `${face}2`);
}

/** The unfolded cube, with each sticker named after the face where it belongs. */
function draw(stickers: string[]): string {
  const band = (indent: string, ...faces: number[]) =>
    [0, 3, 6].map((row) =>
      indent + faces.map((face) => stickers.slice(9 * face + row).slice(0, 3).join("")).join(" ")
    );
  return [...band("    ", 0), ...band("", 1, 2, 3, 4), ...band("    ", 5)].join("\n");
}

const cube = new PermGroup(turns);
const position = Deno.args.length > 0
  ? cube.evaluate(readMoves(Deno.args.join(" ")))
  : cube.random();
const stickers = position.scatter(FACES.flatMap((face) => Array(9).fill(face)));
console.log(`One of ${cube.order()} positions:\n${draw(stickers)}\n`);

const solution = cube.factor(position.inverse());
console.log(`Solution in ${solution.length} quarter turns:\n${writeMoves(solution)}\n`);

for (const { generator, inverse } of solution) {
  (inverse ? turns[generator].inverse() : turns[generator]).scatterInPlace(stickers);
}
console.log(`After those turns:\n${draw(stickers)}`);
