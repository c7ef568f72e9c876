import type { PosedProblem } from "../analysis/solve-posed";
import { checkInteger, checkKeys, checkNumber, quote } from "../common/checks";
import { digestOf } from "../common/encoding";
import { InputError } from "../common/errors";
import { range } from "../common/numbers";
import { fingerprint } from "../instance/fingerprint";
import { variantOf } from "../problems/registry";
import type { MethodParameters } from "../runtime/run";
import { bestKnownOf } from "./best-known";
import { type Design, type Limits, type MethodEntry, type ProblemEntry, presetThreshold } from "./design";

const MOST_SEEDS = 100_000;

/** A name from `problem.methods`, alone or with its parameters. */
export type MethodChoice = string | { readonly method: string; readonly parameters?: MethodParameters };

export interface ExperimentSettings {
  /** A list, or an object that names each: `{ quick: { method: "vns", parameters: { … } } }`. */
  methods: readonly MethodChoice[] | Readonly<Record<string, MethodChoice>>;
  /** A list, or a count n for the seeds 0 to n − 1. Default: seed 0 alone. */
  seeds?: number | readonly number[];
  /** Seconds for each run. Default 60. */
  timeLimit?: number;
  /** Search moves per thread in each run. Default: no limit. */
  iterations?: number;
  /** Default 1, so that as many runs as cores go side by side. */
  threadsPerRun?: number;
  /** The objective that counts as a hit, by problem name. Default: the best-known value, else the best found. */
  targets?: Readonly<Record<string, number>>;
  /** Ends a run at its problem's given or best-known target. Default false. */
  stopAtTarget?: boolean;
  /** A file that gets each finished run, and from which the experiment resumes. */
  log?: string;
}

export interface Setup {
  readonly design: Design;
  readonly posed: ReadonlyMap<string, PosedProblem>;
  readonly log?: string;
}

const OPTION_NAMES = [
  "problems",
  "methods",
  "seeds",
  "timeLimit",
  "iterations",
  "threadsPerRun",
  "targets",
  "stopAtTarget",
  "log",
];

/** The entries of an object, or those of a list under names of their own, which are numbered if they repeat. */
function withNames<Item>(
  option: string,
  given: unknown,
  read: (value: unknown, place: string) => Item,
  nameOf: (item: Item) => string,
): [string, Item][] {
  const entries = typeof given === "object" ? Object.entries(given ?? {}) : [];
  if (entries.length === 0) {
    throw new InputError(`${option} must be a list of at least one, or an object that names each.`);
  }
  const counts = new Map<string, number>();
  return entries.map(([key, value]) => {
    if (!Array.isArray(given)) return [key, read(value, `${option}[${quote(key)}]`)];
    const item = read(value, `${option}[${key}]`);
    const name = nameOf(item);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return [count > 1 ? `${name} #${count}` : name, item];
  });
}

function readMethod(given: unknown, place: string): Omit<MethodEntry, "name"> {
  const choice = typeof given === "string" ? { method: given } : given;
  checkKeys(place, choice, ["method", "parameters"]);
  const { method, parameters = {} } = choice as Exclude<MethodChoice, string>;
  if (typeof method !== "string")
    throw new InputError(`${place} needs a method's name, not ${quote(method)}.`);
  const simple = (value: unknown): boolean => typeof value !== "object" && typeof value !== "function";
  if (typeof parameters !== "object" || !parameters || !Object.values(parameters).every(simple)) {
    throw new InputError(
      `The parameters of ${place} must be numbers, text or booleans by name, not ${quote(parameters)}.`,
    );
  }
  return { method, parameters: { ...parameters } };
}

function methodName({ method, parameters }: Omit<MethodEntry, "name">): string {
  const settings = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  return settings.length > 0 ? `${method} (${settings.join(", ")})` : method;
}

function readSeeds(seeds: unknown = 1): number[] {
  if (!Array.isArray(seeds)) return range(checkInteger("seeds, unless it is a list,", seeds, 1, MOST_SEEDS));
  if (seeds.length === 0) throw new InputError("seeds must hold at least one seed.");
  const repeated = seeds.find((seed, place) => seeds.indexOf(seed) < place);
  if (repeated !== undefined) throw new InputError(`seeds holds ${quote(repeated)} twice.`);
  return seeds.map((seed) => checkInteger("Each seed", seed, 0, Number.MAX_SAFE_INTEGER));
}

function readLimits({
  timeLimit = 60,
  iterations = Infinity,
  threadsPerRun = 1,
  stopAtTarget = false,
}: ExperimentSettings): Limits {
  if (typeof stopAtTarget !== "boolean") {
    throw new InputError(`stopAtTarget must be true or false, not ${quote(stopAtTarget)}.`);
  }
  return {
    timeLimit: checkNumber("timeLimit", timeLimit, 0),
    iterations: iterations === Infinity ? iterations : checkInteger("iterations", iterations, 0),
    threadsPerRun: checkInteger("threadsPerRun", threadsPerRun, 1),
    stopAtTarget,
  };
}

export function problemDigest({ instance, spec, tieBreak }: PosedProblem): string {
  const [open, forbidden] = [spec.open, spec.forbidden].map((sites) => sites.toSorted((a, b) => a - b));
  return digestOf({ instance: fingerprint(instance), spec: { ...spec, open, forbidden }, tieBreak });
}

function describe({ instance, spec }: PosedProblem): string {
  return `${instance.name}: ${variantOf(spec).title}, n = ${instance.clients.count}, ${variantOf(spec).describe(spec)}`;
}

function problemEntry(
  name: string,
  problem: PosedProblem,
  targets: Readonly<Record<string, number>>,
): ProblemEntry {
  const { space, weighted } = problem.instance.geometry;
  return {
    name,
    digest: problemDigest(problem),
    description: describe(problem),
    metric: weighted ? `${space.metric} × demand` : space.metric,
    bestKnown: bestKnownOf(problem),
    target: Object.hasOwn(targets, name) ? checkNumber(`The target of ${name}`, targets[name], 0) : undefined,
  };
}

export function checkPath(option: string, path: unknown): string {
  if (typeof path === "string" && path !== "") return path;
  throw new InputError(`${option} must be a file's path, not ${quote(path)}.`);
}

export function setUp(
  options: ExperimentSettings & { problems: unknown },
  readProblem: (value: unknown, place: string) => PosedProblem,
): Setup {
  checkKeys("experiment()", options, OPTION_NAMES);
  const posed = new Map(withNames("problems", options.problems, readProblem, describe));
  const { targets = {}, log } = options;
  checkKeys("targets", targets, [...posed.keys()]);
  const design: Design = {
    problems: [...posed].map(([name, problem]) => problemEntry(name, problem, targets)),
    methods: withNames("methods", options.methods, readMethod, methodName).map(([name, method]) => ({
      name,
      ...method,
    })),
    seeds: readSeeds(options.seeds),
    limits: readLimits(options),
  };
  const aimless = design.problems.find((problem) => presetThreshold(problem) === undefined);
  if (design.limits.stopAtTarget && aimless) {
    throw new InputError(
      `stopAtTarget needs a target for ${quote(aimless.name)}, which has no best-known value. Give one in targets.`,
    );
  }
  return { design, posed, log: log === undefined ? undefined : checkPath("log", log) };
}
