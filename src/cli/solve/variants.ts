import { InvalidArgumentError, Option } from "commander";
import type { Instance } from "../../api/instance";
import type { Problem } from "../../api/problem";
import { InputError } from "../../common/errors";
import type { VariantName } from "../../problems/variant";
import { kebab, number } from "./values";

type Call = VariantName | "secondCenter";

export const PARAMETER_OPTIONS = [
  new Option("-p, --p <n>", "the number of centers (default: the file's own)").argParser(number),
  new Option("--r <n>", "how many centers each client needs").argParser(number),
  new Option("--alpha <n>", "how many nearest centers count").argParser(number),
  new Option("--radius <distance>", "how far a client may be from a center").argParser(number),
  new Option("--share <s>", "the part within the radius, such as 0.95").argParser(number),
  new Option("--by <kind>", "what counts (default: demand, if there is any)").choices(["demand", "clients"]),
  new Option("--budget <amount>", "what building and hardening may cost").argParser(number),
  new Option("--failures <n>", "how many unhardened centers fail").argParser(number),
  new Option("--hardening-cost <factor>", "times a site's cost; inf for no hardening").argParser(number),
  new Option("--costs <kind>", "what a site costs (default: unit)").choices(["unit", "site"]),
  new Option("--demand-spread <s>", "a demand d lies within d(1 ± s)").argParser(number),
  new Option("--distance-spread <s>", "a distance t lies from t to t(1 + s)").argParser(number),
  new Option("--stages <n>", "2 (default) assigns after the scenario is known, 1 before").argParser(number),
];

interface VariantFlags {
  readonly minimises: string;
  readonly needs?: readonly string[];
  /** Default: p. */
  readonly takes?: readonly string[];
  /** The call's parameters, where they are not the flags themselves. */
  parameters?(flags: Record<string, unknown>): object;
}

const VARIANTS: Readonly<Record<Call, VariantFlags>> = {
  center: { minimises: "the largest distance to the nearest center" },
  absoluteCenter: { minimises: "the same, with centers allowed inside edges" },
  allNeighbor: { minimises: "the largest distance to the r-th nearest", needs: ["r"] },
  alphaNeighbor: { minimises: "the same, over clients that are not centers", needs: ["alpha"] },
  alphaNeighborMedian: { minimises: "the total of the alpha nearest distances", needs: ["alpha"] },
  alphaClosest: { minimises: "the largest sum of alpha nearest distances", needs: ["alpha"] },
  secondCenter: { minimises: "the largest sum of two nearest distances" },
  nextCenter: { minimises: "the longest trip to a center and on to its backup" },
  secondPreferred: { minimises: "the longest two-leg trip, preferring nearer sites" },
  capacitated: { minimises: "the longest assignment within capacities" },
  cover: { minimises: "the centers that put all within a radius", needs: ["radius"], takes: ["r", "costs"] },
  maxCover: { minimises: "what is left outside a radius", needs: ["radius"], takes: ["p", "by"] },
  partialCenter: { minimises: "the radius that holds a share", needs: ["share"], takes: ["p", "by"] },
  median: { minimises: "the total distance to the nearest center" },
  hardening: {
    minimises: "the radius after the worst failures",
    needs: ["budget", "failures", "hardeningCost"],
    takes: ["costs"],
  },
  robust: {
    minimises: "the largest regret of demand × distance",
    needs: ["demandSpread", "distanceSpread"],
    takes: ["p", "stages"],
    parameters: ({ demandSpread, distanceSpread, ...plain }) =>
      Object.assign(plain, { demand: { spread: demandSpread }, distance: { spread: distanceSpread } }),
  },
};
const CALLS = Object.keys(VARIANTS) as Call[];

const flagsOf = (names: readonly string[]): string => names.map((name) => `--${kebab(name)}`).join(", ");

/** Both all-neighbor and allNeighbor. */
export function variantCall(text: string): Call {
  const call = CALLS.find((name) => name.toLowerCase() === text.toLowerCase().replaceAll("-", ""));
  if (call) return call;
  throw new InvalidArgumentError(`Use one of: ${CALLS.map(kebab).join(", ")}.`);
}

export function variantsHelp(): string {
  const lines = CALLS.flatMap((call) => {
    const { minimises, needs } = VARIANTS[call];
    const line = `  ${kebab(call).padEnd(23)}${minimises}`;
    return needs ? [line, `${" ".repeat(27)}needs ${flagsOf(needs)}`] : [line];
  });
  return `Variants, and what each minimises:\n${lines.join("\n")}`;
}

/** Checks the flags against the variant now, so that a mistake does not wait for a large file. */
export function problemFrom(call: Call, given: Record<string, unknown>): (instance: Instance) => Problem {
  const { needs = [], takes = ["p"], parameters } = VARIANTS[call];
  const flag = `--variant ${kebab(call)}`;
  const missing = needs.filter((name) => !(name in given));
  if (missing.length > 0) throw new InputError(`${flag} needs ${flagsOf(missing)}.`);
  const known = [...needs, ...takes];
  const foreign = Object.keys(given).filter((name) => !known.includes(name));
  if (foreign.length > 0) throw new InputError(`${flag} takes ${flagsOf(known)}, not ${flagsOf(foreign)}.`);
  return (instance) => {
    if (known.includes("p") && given.p === undefined && instance.p === undefined) {
      throw new InputError("The instance has no p of its own: give one, as in --p 5.");
    }
    return instance[call]((parameters?.(given) ?? given) as never);
  };
}
