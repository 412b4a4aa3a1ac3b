// What the server tells the page: see ViewData.cs. Only the type checker reads this.

/** Points in the drawing's own coordinates, as x and y in turn. */
type Points = number[];

interface State {
  name: string;
  /** Counts the changes. */
  run: number;
  /** Counts the scenes. It is 0 until there is one. */
  scene: number;
  /** While it is reading, the scene is that of an earlier change. While it is searching, its plan is only a first. */
  stage: 'Reading' | 'Searching' | 'Done';
  fraction: number;
  result: { time: Time; summary: string; verdict: string } | null;
  /** The last time that was final before the latest change. */
  before: Time | null;
  problem: string | null;
  /** What the result rests on, and nobody has said. */
  assumption: string | null;
  /** What would be undone, and what done again, in words. */
  undo: string | null;
  redo: string | null;
  /** The names of files. */
  unsaved: string[];
  /** Those that another program has changed too. */
  conflicts: string[];
  /** Null until it is asked for, and after a change of the user's own. */
  advice: Advice | null;
}

interface Advice {
  isDone: boolean;
  fraction: number;
  summary: string;
  changes: { result: string; steps: Step[] }[];
  /** The place of the change that the plan now has. */
  tried: number | null;
}

/** A piece of building work. */
interface Step {
  text: string;
  storey: string | null;
  line: Points;
}

interface Time {
  value: number;
  unit: 's' | 'steps';
}

interface Storey {
  scene: number;
  index: number;
  /** The names of all, from the lowest. */
  storeys: string[];
  isBuilding: boolean;
  isModel: boolean;
  /** The other storeys that have its drawing. */
  twins: string[];
  /** It changes when the drawing looks different. */
  drawingKey: string;
  metresPerUnit: number;
  /** With its reason. */
  unit: string;
  /** Two corners round the floors that were found, and their labels. */
  extent: Points | null;
  region: Points | null;
  /** The two ends of each line that nobody may cross. */
  walls: Points;
  /** The outlines of the floor that no plan colours. */
  indoors: Points[];
  marks: Mark[];
  layers: Layer[];
  /** Those of all storeys. */
  findings: Finding[];
  /** By the ids of their controls. */
  settings: Record<string, string | undefined>;
  uses: string[];
  roles: string[];
  picture: Picture | null;
}

/** Something that can be clicked. */
interface Mark {
  kind: 'Exit' | 'Candidate' | 'Door' | 'ShutDoor' | 'Barrier' | 'Opening' | 'LostExit' | 'Stair';
  points: Points;
  title: string;
  name: string;
  detail: string;
  isClosed: boolean;
  /** Set on a candidate that is no plain door, such as a gap or the first step of a stair. */
  isUnlikely: boolean;
  /** The line in the settings that it comes from. */
  given: Points | null;
  /** The unit vector in which people leave an exit. */
  outwards: Points | null;
  colour: string | null;
}

interface Layer {
  name: string;
  role: string;
  reason: string;
  /** The role that the user has given it; empty if none. */
  given: string;
}

interface Finding {
  code: string;
  isWarning: boolean;
  message: string;
  /** Null if it is about the whole building. */
  storey: number | null;
  /** Lines, which may have no length. */
  places: Points[];
  outlines: Points[];
  remedies: Remedy[];
}

/** It has one of the four. */
interface Remedy {
  label: string;
  /** The kind of change to make at the finding's place. */
  atPlace: Edit['kind'] | null;
  edit: Edit | null;
  tool: ToolName | null;
  /** The id of the control to go to. */
  control: string | null;
}

/** A plan's layers as SVG, in which all names are escaped. */
interface Picture {
  /** Its top left corner. */
  corner: Points;
  /** The drawing's units in one of its own. */
  unit: number;
  beneath: string;
  over: string;
}

interface Drawing {
  extent: Points;
  layers: { name: string; isHatching: boolean; lines: Points[] }[];
  texts: { text: string; x: number; y: number; height: number; degrees: number; isCentred: boolean }[];
}

interface Room {
  name: string;
  area: number;
  outlines: Points[];
  reachesExit: boolean;
  /** As it is planned. */
  people: number | null;
  /** What the rooms file says of it. */
  givenPeople: number | null;
  givenUse: string;
  cross: string;
  /** From the point that was clicked, and the same in words. */
  route: Points;
  way: string;
}

/** See Edit.cs. */
interface Edit {
  kind:
    | 'Exit' | 'Barrier' | 'Opening' | 'Remove' | 'Rename' | 'Close' | 'Reopen'
    | 'Layer' | 'Measure' | 'Region' | 'Setting' | 'Room';
  /** Null for the whole building. It is the storey in view if it is left out. */
  storey?: number | null;
  place?: Points | null;
  name?: string;
  value?: string;
}

type ToolName = 'select' | 'exit' | 'opening' | 'barrier' | 'measure' | 'region';

/** What the card is about. It is kept by its place, so that it lasts from plan to plan. */
type Selected =
  | { kind: 'mark'; mark: Mark }
  | { kind: 'layer'; name: string; point: Point }
  | { kind: 'room'; point: Point; layer?: string | null }
  | { kind: 'measure'; line: Points };
