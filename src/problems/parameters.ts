import { checkInteger, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";

export interface WithP {
  /** The number of centers. Defaults to the file's own p. */
  p?: number;
}

/** Checks p, falling back on the file's own. */
export function checkP(instance: InstanceData, given: unknown): number {
  const p = given === undefined ? instance.p : given;
  if (p === undefined)
    throw new InputError(`${instance.name} has no p of its own: give one, as in { p: 5 }.`);
  const { count } = instance.sites;
  if (typeof p === "number" && p > count) {
    throw new InputError(`p = ${quote(p)} is more than the ${count} sites of ${instance.name}.`);
  }
  return checkInteger("p", p, 1, count);
}

/** Checks r or alpha: how many of the p centers each client needs. */
export function checkNeighborCount(name: string, value: unknown, p: number): number {
  const count = checkInteger(name, value, 1);
  if (count <= p) return count;
  throw new InputError(
    `${name} = ${count} is more than p = ${p}: each client needs ${count} different centers. ` +
      `Use p ≥ ${count} or ${name} ≤ ${p}.`,
  );
}

export function checkRadius(radius: unknown): number {
  if (typeof radius === "number" && radius >= 0 && radius < Infinity) return radius;
  throw new InputError(
    `radius must be a finite distance of at least 0, in the instance's own unit, not ${quote(radius)}.`,
  );
}

export function requireClientsAsSites(instance: InstanceData, call: string): void {
  if (instance.geometry.clientsAreSites) return;
  throw new InputError(`${call} needs every client to be a site, but ${instance.name} has separate sites.`);
}

/** A radius or a share for a summary. One that was computed has more digits than anyone would read. */
export function brief(value: number): number {
  return Number(value.toPrecision(10));
}
