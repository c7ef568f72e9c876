export const EXIT = {
  success: 0,
  failure: 1,
  badInput: 2,
  infeasible: 3,
  noPlan: 4,
  interrupted: 130,
} as const;
