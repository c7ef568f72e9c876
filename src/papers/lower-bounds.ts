import { checkChoice, checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { runCrew } from "../runtime/crew";
import type { BoundRow, BoundsInput } from "./bounds-program";
import { type BracketOptions, checkBracket } from "./bracket-options";
import { boundsOf, methodsOf } from "./registry";
import type { Bound } from "./toolkit/paper";
import { checkPairs } from "./toolkit/size-limits";

export interface BoundsOptions extends BracketOptions {
  /** The names of the bounds wanted. Default: all. */
  only?: readonly string[];
  /** Seconds for the whole table. Default 60. */
  timeLimit?: number;
}

/** The papers' lower bounds and LP relaxations. A limit or an interrupt leaves the last rows without values. */
export async function lowerBounds(
  instance: InstanceData,
  spec: Spec,
  options: BoundsOptions = {},
): Promise<BoundRow[]> {
  checkKeys("bounds()", options, ["lb", "ub", "only", "timeLimit", "signal"]);
  checkBracket(options);
  const timeLimit = checkNumber("timeLimit", options.timeLimit ?? 60, 0);
  const all = boundsOf(spec.variant);
  if (all.length === 0) {
    const { title } = variantOf(spec);
    throw new InputError(`bounds() has none for the ${title}. solve() reports its own lowerBound.`);
  }
  checkPairs("bounds()", instance.geometry);
  const known = all.map(({ name }) => name);
  const { lb, ub, signal, only = known } = options;
  if (!Array.isArray(only)) throw new InputError(`only must be a list of names, not ${quote(only)}.`);
  for (const name of only) checkChoice("bound", name, known);
  const wanted = all.filter(({ name }) => only.includes(name));
  const lacks = ({ method = "", mostSitesUnasked = Infinity }: Bound): string | undefined =>
    !options.only && instance.sites.count > mostSitesUnasked
      ? "slow: ask for it with only"
      : methodsOf(spec.variant)[method]?.lacks?.(instance);

  const names = wanted.filter((bound) => !lacks(bound)).map(({ name }) => name);
  const input: BoundsInput = { geometry: instance.geometry, spec, names, lb, ub };
  const found = new Map<string, Partial<BoundRow>>();
  const { cause, failures } = await runCrew<never, Partial<BoundRow> & { bound: string }>({
    program: "bounds",
    inputs: [input],
    timeLimit,
    signal,
    onMessage: (row) => void found.set(row.bound, row),
  });
  if (failures.length > 0) throw failures[0];
  const blank = { value: NaN, lb: NaN, ub: NaN, columns: 0, rows: 0, seconds: 0 };
  return wanted.map((bound) => {
    const note = lacks(bound) ?? (cause === "time" ? "out of time" : "interrupted");
    return { bound: bound.name, source: bound.source, ...blank, note, ...found.get(bound.name) };
  });
}
