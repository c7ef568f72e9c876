import type { LocalSearch, SearchStart } from "./local-search";

export class MultiSearch implements LocalSearch {
  readonly covered = false;
  readonly effortPerMove = 50;
  constructor(readonly start: SearchStart) {}
  advance(moves: number): number {
    return moves;
  }
  columns(): number[] {
    return [];
  }
}
