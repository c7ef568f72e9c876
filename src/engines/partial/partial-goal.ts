export interface Goal {
  /** Only solutions that leave out at most this are wanted. It may fall, and a negative one ends the search. */
  allowance(): number;
  /** Sees good solutions, which may have too few columns. One within the allowance must lower it. */
  offer(solution: number[], leftOut: number): void;
  /** Polled in work that cannot pause. */
  isOver(): boolean;
  /** Hears that no solution within the allowance leaves out less than this. */
  onBound?(bound: number): void;
}
