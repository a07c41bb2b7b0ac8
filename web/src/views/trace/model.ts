/** A run of the paper's algorithm, in words. The Go side is internal/render/trace. */
export interface Trace {
  steps: Step[];
  walks: Walk[];
  status: "optimal" | "no-route" | "stopped";
  best: Rated;
  iterations: number;
  cycles: number;
  cycles_capped: boolean;
  /** The line digraph is too large to read whole, but not too large to draw. */
  expandable: boolean;
}

export interface Step {
  title: string;
  sentence: string;
  iteration: number;
  /** An index into walks, or -1 while no path is chosen. */
  walk: number;
}

export interface Rated {
  nodes: string;
  capacity: number;
}

export interface Walk extends Rated {
  /** Why the walk is rated too well. It is empty for a real route. */
  overrated: string;
}

/** A trace with the network that it is about. */
export interface LoadedTrace {
  trace: Trace;
  text: string;
}
