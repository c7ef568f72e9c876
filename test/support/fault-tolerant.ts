import { Random } from "../../src/common/random";
import { allNeighbor } from "../../src/problems/all-neighbor";
import { alphaNeighbor } from "../../src/problems/alpha-neighbor";
import { center } from "../../src/problems/center";
import { hardening } from "../../src/problems/hardening";
import { sometimesRestricted } from "./front-by-brute-force";
import { hardeningParameters } from "./hardening-plans";
import { FLAVOURS, randomInstance } from "./random-instances";

export const DRAW = {
  center: (_random, instance, p) => center.define(instance, { p }),
  allNeighbor: (random, instance, p) => allNeighbor.define(instance, { p, r: 2 + random.below(p - 1) }),
  alphaNeighbor: (random, instance, p) =>
    alphaNeighbor.define(instance, { p, alpha: 2 + random.below(p - 1) }),
  hardening: (random, instance) => hardening.define(instance, hardeningParameters(random)),
};

/** Seeded small problems of a variant, over all flavours of instance that it accepts. */
export function* randomProblems(variant, count, flavours = FLAVOURS) {
  const usable = flavours.filter((flavour) => flavour !== "rectangular" || variant !== "alphaNeighbor");
  for (let seed = 0; seed < count; seed++) {
    const random = new Random(seed, 11);
    const instance = randomInstance(seed, usable[seed % usable.length], 7 + (seed % 4));
    const spec = sometimesRestricted(random, instance, DRAW[variant](random, instance, 2 + random.below(3)));
    const options = { seed, threads: 1 + (Math.floor(seed / 6) % 2) };
    yield { instance, spec, random, options };
  }
}
