// What a picture counts toward limits.

/** Estimates of what a `Dot` keeps for a node or an edge, and for a letter or a cell of a label. */
export const PART_BYTES = 400, LABEL_BYTES = 16;

/** What making a node or an edge costs, in images of points. */
export const PART_WORK = 100;
