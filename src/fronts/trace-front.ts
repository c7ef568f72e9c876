import { checkKeys } from "../common/checks";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { SOLVER_OPTION_NAMES, type SolverOptions, settle } from "../solve/options";
import type { Settings, StoppedBy } from "../solve/outcome";
import { type TieBreakOption, timeBeforeTieBreak } from "../solve/tie-break-option";
import { auditedPoints, breakFrontTies, type FrontPointData } from "./audited-points";
import { axesOf, specAt } from "./axes";
import { FrontSearch } from "./front-search";
import type { Against } from "./oracle";
import { seedEnds } from "./seed-ends";

export type { Against, FrontPointData };

export interface FrontData {
  readonly spec: Spec;
  readonly against: Against;
  /** By rising `against`. */
  readonly points: readonly FrontPointData[];
  /** Whether this is proved to be the whole front. */
  readonly complete: boolean;
  readonly stoppedBy: StoppedBy;
  readonly seconds: number;
  readonly settings: Settings;
  /** Why there is no point, if the problem is infeasible. */
  readonly reason?: string;
}

export interface FrontOptions extends SolverOptions, TieBreakOption {
  /** Default: the undisrupted radius where centers fail, the radius for a cover, and otherwise p. */
  against?: Against;
  /** Takes a front against p beyond the problem's own p, until more centers stop helping. */
  upTo?: "saturation";
}

export const FRONT_OPTION_NAMES: readonly (keyof FrontOptions)[] = [
  "against",
  "upTo",
  "tieBreak",
  ...SOLVER_OPTION_NAMES,
];

/** The non-dominated plans of two objectives. A limit or an interrupt gives an incomplete front, never an exception. */
export async function traceFront(
  instance: InstanceData,
  given: Spec,
  frontOptions: FrontOptions = {},
): Promise<FrontData> {
  checkKeys("pareto()", frontOptions, FRONT_OPTION_NAMES);
  const { against: wanted, upTo, tieBreak, ...options } = frontOptions;
  const axes = axesOf(instance, given, wanted, upTo);
  const { spec, against } = axes;
  const specs = typeof against === "object" ? [spec, against] : [spec];
  const settings = settle(instance, spec, options);
  const timeLimit = timeBeforeTieBreak(specs, tieBreak, settings);
  const search = new FrontSearch(instance, axes, settings, options);
  const { ledger } = search;

  const widest = typeof against === "object" ? specs : [specAt(instance, axes, axes.window.most.against)];
  const obstacle = widest.map((one) => variantOf(one).whyInfeasible?.(instance, one)).find(Boolean);
  if (obstacle) ledger.refute(axes.window.most);
  else if (options.start) await search.addStart(options.start);
  const points = await search.withProgressLine(async () => {
    await seedEnds(search, timeLimit);
    await search.trace(timeLimit);
    return auditedPoints(search, tieBreak && (await breakFrontTies(search)));
  });
  const { complete, seconds } = ledger;
  const reason = complete && points.length === 0 ? (obstacle ?? "No plan serves every client.") : undefined;
  return { spec, against, points, complete, stoppedBy: search.stoppedBy, seconds, settings, reason };
}
