import * as capacitated from "../instance/generators/capacitated";
import * as robust from "../instance/generators/robust";
import * as secondPreferred from "../instance/generators/second-preferred";
import { Instance } from "./instance";

/** A random instance, and the parameters that pose its family's problem: `instance.robust(parameters)`. */
export interface Generated<Parameters> {
  readonly instance: Instance;
  readonly parameters: Parameters;
}

/** Like set S1 of Albareda-Sambola (2010): points in a square, demands from 1 to 20, and one common capacity. */
export function randomCapacitated(options: capacitated.RandomCapacitatedOptions): Generated<{ p: number }> {
  const { instance, parameters } = capacitated.randomCapacitated(options);
  return { instance: new Instance(instance), parameters };
}

/** The family of Duran-Mateluna (2023): clients and sites in a strip, with intervals of demand and distance. */
export function randomRobust(options: robust.RandomRobustOptions): Generated<robust.RandomRobustParameters> {
  const { instance, parameters } = robust.randomRobust(options);
  return { instance: new Instance(instance), parameters };
}

/** The two families of Hinojosa (2023): points in a square, with acceptance sets and ranks. */
export function randomSecondPreferred(
  options: secondPreferred.RandomSecondPreferredOptions,
): Generated<secondPreferred.RandomSecondPreferredParameters> {
  const { instance, parameters } = secondPreferred.randomSecondPreferred(options);
  return { instance: new Instance(instance), parameters };
}
