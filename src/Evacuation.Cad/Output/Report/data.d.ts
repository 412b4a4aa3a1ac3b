// What ReportData.cs and BuildingData.cs write into a report. Only the type checker reads this: see .ci/lint.

interface ReportData {
  /** What times are counted in, in words. */
  unit: string;
  /** What the plan is compared with, in words. */
  baseline: string;
  unitsPerMetre: number;
  /** Times are kept as this many parts of the whole. */
  ticks: number;
  /** The time of the last tick. */
  end: number;
  nearestEnd: number;
  /** How many are still inside at each tick. */
  curve: number[];
  nearestCurve: number[];
  exits: ExitData[];
  floors: FloorData[];
}

interface ExitData {
  id: string;
  colour: string;
  load: number;
  nearest: number;
}

interface FloorData {
  columns: number;
  /** From a column and a row to the picture. */
  matrix: number[];
  /** A byte for each square, in base 64: 0 for no floor, 1 to 4 for the side that it is left by, and 5 for a lane. */
  ways: string;
  /** A byte for each square, in base 64: the tick at which those who start there are out. */
  gone: string;
  /** For each lane's square, its place among the report's exits. */
  lanes: Record<number, number>;
}

/** Its own `floors` are empty: each storey has some. */
interface BuildingData extends ReportData {
  /** The storey that shows when the report is opened. */
  first: number;
  storeys: StoreyData[];
}

interface StoreyData {
  name: string;
  outcome: string;
  /** How many have no way out. */
  stranded: number;
  /** How many are still on the storey at each tick. */
  curve: number[];
  floors: StoreyFloorData[];
}

interface StoreyFloorData extends FloorData {
  /** For each lane's square, its place in `onward`. */
  wayOfLane: Record<number, number>;
  /** The route from each way off the storey, in words. */
  onward: string[];
}

/** A storey, with a point unless all of that storey is meant. */
type StoreyPlace = [storey: number] | [storey: number, x: number, y: number];
