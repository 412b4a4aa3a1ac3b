// Only the type checker reads this: see .ci/lint.

interface Point {
  x: number;
  y: number;
}

/** A rectangle from its least corner. */
interface Box extends Point {
  width: number;
  height: number;
}
