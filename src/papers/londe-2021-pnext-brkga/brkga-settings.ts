import { InputError } from "../../common/errors";
import type { ParameterReader } from "../toolkit/parameter-reader";

const COLUMN_OF = { best: 0, first: 1, none: 2 };

export type Settings = Readonly<ReturnType<typeof readValues>>;

export function eliteCount({ population, eliteShare }: Settings): number {
  return Math.floor(population * eliteShare);
}

export function readSettings(read: ParameterReader): Settings {
  const settings = readValues(read);
  const { population, parents, eliteParents, eliteShare, mutantShare } = settings;
  const elites = eliteCount(settings);
  if (eliteShare + mutantShare > 1) {
    throw new InputError(
      `"brkga" needs eliteShare + mutantShare of at most 1, not ${eliteShare} + ${mutantShare}.`,
    );
  }
  if (eliteParents > parents) {
    throw new InputError(`"brkga" cannot have eliteParents = ${eliteParents} among parents = ${parents}.`);
  }
  if (elites < eliteParents || population - elites < parents - eliteParents) {
    throw new InputError(
      `"brkga" needs ${eliteParents} elite parents and ${parents - eliteParents} others, but population = ` +
        `${population} with eliteShare = ${eliteShare} has ${elites} and ${population - elites}.`,
    );
  }
  return settings;
}

/** The defaults are the paper's Table 2, for best improvement, first improvement and no local search. */
function readValues(read: ParameterReader) {
  const localSearch = read.oneOf("localSearch", "best", "first", "none");
  const tuned = (...values: number[]): number => values[COLUMN_OF[localSearch]];
  return {
    localSearch,
    searchShare: read.share("searchShare", tuned(0.45, 0.57, 0.5)),
    population: read.whole("population", tuned(4000, 4500, 3000), 2, 1_000_000),
    eliteShare: read.share("eliteShare", tuned(0.27, 0.19, 0.19)),
    mutantShare: read.share("mutantShare", tuned(0.22, 0.12, 0.25)),
    parents: read.whole("parents", tuned(6, 10, 3), 2, 100),
    eliteParents: read.whole("eliteParents", tuned(4, 7, 1), 1),
    bias: read.real("bias", tuned(2, 2, 3), 0, 100),
    relinkDistance: read.share("relinkDistance", tuned(0.2, 0.1, 0.13)),
    pathShare: read.share("pathShare", tuned(0.92, 0.79, 0.4)),
    relinkAfter: read.whole("relinkAfter", tuned(120, 230, 270), 1),
    shakeAfter: read.whole("shakeAfter", tuned(85, 84, 100), 1),
    strongShakeFactor: read.real("strongShakeFactor", tuned(1.76, 1.6, 1.79), 1, 1000),
    resetFactor: read.real("resetFactor", tuned(1.87, 1.19, 1.88), 1, 1000),
  };
}
