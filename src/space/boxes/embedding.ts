import type { BoxTree } from "../box-tree";
import type { Chords, Positions } from "../chords";

/** A space whose lengths follow from positions, so that boxes of sites can be judged without looking inside. */
export interface Embedding {
  readonly chords: Chords;
  readonly clients: Positions;
  readonly sites: Positions;
  /** Of the allowed sites. */
  readonly tree: BoxTree;
}
