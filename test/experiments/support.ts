import { readFileSync } from "node:fs";

export const nameOf = ({ problem, method, seed }) => `${problem} ${method} ${seed}`;

/** The runs of a log, read without the product's own reader. Every line must be JSON. */
export function loggedRuns(path) {
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line)).filter(({ format }) => !format);
}

export async function until(condition) {
  while (!(await condition())) await new Promise((wake) => setTimeout(wake, 20));
}
