// What the core gives the page. crates/web/src/describe.rs builds these values.

export type Point = readonly [x: number, y: number];
export type Kind = 'line' | 'circle' | 'ellipse';
/** The least x and y, then the greatest. */
export type Bounds = readonly [x0: number, y0: number, x1: number, y1: number];
export type ViewName = 'table' | 'code' | 'derivation' | 'cost' | 'map' | 'check' | 'practise';
export type Options = Readonly<Record<string, string>>;

export interface Algorithm {
  kind: Kind;
  name: string;
  method: 'integer' | 'real' | 'antiAliased';
  picture: 'rounding' | 'distances' | 'midpoint' | 'errors' | 'accumulators' | 'patterns' | 'run' | 'shares';
  computesEighth: boolean;
  columns: string[];
  /** Each option with the values that it allows. */
  settings: Record<string, string[]>;
}

export interface Registry {
  algorithms: Algorithm[];
  paneKeys: string[];
  coordinateLimit: number;
  radiusLimit: number;
  windowLimit: number;
}

/** A line in the direction that one pane draws it. */
export interface Line {
  start: Point;
  end: Point;
  long: number;
  short: number;
  /** One pixel along the driving axis, toward the end. */
  major: Point;
  /** One pixel along the passive axis, toward the end. */
  minor: Point;
  octant: number;
}

export interface Pane {
  name: string;
  algorithm: Algorithm;
  /** Every option that the algorithm has, defaults included. */
  options: Options;
  lastStep: number;
  line?: Line;
}

/** An error or a notice about one key of a link. */
export interface Remark {
  fault: string;
  key: string;
  value: string;
  part: string;
  allowed: string;
}

export interface Scene {
  /** The scene as the core prints it, without `#`. */
  link: string;
  kind: Kind;
  /** The shape, as in the link. */
  numbers: number[];
  panes: Pane[];
  /** Absent is finished. */
  step?: number;
  lastStep: number;
  view?: ViewName;
  window?: Bounds;
  y: 'up' | 'down';
  lang?: string;
  theme?: 'light' | 'dark';
  embed: boolean;
  seed?: number;
  level?: 'easy' | 'medium' | 'hard';
  problem?: number;
  sheet?: number;
  /** In how many places the panes differ, for each reason. */
  reasons: Record<string, number>;
  /** The first step at which they differ, if they do. */
  firstDifference?: number;
  notices: Remark[];
}

export interface Step {
  index: number;
  /** A curve's pixels are relative to its centre. */
  pixel: Point;
  rival?: Point;
  branch: 'start' | 'straight' | 'diagonal' | 'stay' | 'rounded' | 'shared';
  /** Names the sentence that explains the step. */
  case: string;
  decision?: number;
  /** How many values have been tested, this step's included. */
  decisions: number;
  /** What the algorithm's Rust file records with `.with(name, value)`. */
  values: Readonly<Record<string, number>>;
  /** The operations so far, by the names in crates/core/src/step.rs. Those never done are absent. */
  work: Readonly<Record<string, number>>;
  /** The ideal line's passive coordinate. */
  ideal?: number;
  isTie: boolean;
  /** Whether the panes differ at this step, perhaps in a mirror image alone. */
  hasDifference: boolean;
  /** Whether another pane does not light its pixel. */
  differs: boolean;
  /** The same for its rival, where anti-aliasing lights that too. */
  rivalDiffers: boolean;
}

/** The part of the grid that a pixel buffer shows. */
export interface Viewport {
  /** The cell with the least x and y. */
  corner: Point;
  columns: number;
  rows: number;
  /** How many cells one buffer pixel spans each way. */
  span: number;
}

/** A disputed pixel, as one pane shows it. */
export interface Disputed {
  pixel: Point;
  isLit: boolean;
}
