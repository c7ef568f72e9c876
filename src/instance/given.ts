import { checkInteger, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { sharedFloats } from "../common/numbers";
import { placesWithIds } from "./assemble";
import { findId, idAt, mention } from "./ids";
import type { Id, InstanceData, Places } from "./instance-data";

/** What every way of making an instance accepts. */
export interface InstanceOptions {
  /** The name that summaries and figures show. */
  name?: string;
  /** The default for `p` in this instance's problems. */
  p?: number;
  /** The unit of the distances, such as "minutes", for summaries and axes. It converts nothing. */
  unit?: string;
}

export const INSTANCE_OPTIONS = ["name", "p", "unit"];

/** One number per client or site: a list in their order, or a lookup by id. */
export type Amounts = ArrayLike<number> | ReadonlyMap<Id, number> | Readonly<Record<string, number>>;

export function withOptions(instance: InstanceData, options: InstanceOptions): InstanceData {
  const { name = instance.name, unit = instance.unit, p } = options;
  checkType("name", name, "string");
  checkType("unit", unit, "string");
  const { siteCount } = instance.geometry;
  return { ...instance, name, unit, p: p === undefined ? instance.p : checkInteger("p", p, 1, siteCount) };
}

export function checkType(option: string, value: unknown, type: "string" | "boolean"): void {
  if (value === undefined || typeof value === type) return;
  throw new InputError(
    `${option} must be ${type === "string" ? "text" : "true or false"}, not ${quote(value)}.`,
  );
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Larger numbers have lost digits, so that two ids could have become one. */
export function isId(value: unknown): value is Id {
  if (typeof value === "string") return value.trim() !== "";
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

export function givenIds(option: string, ids: unknown, count?: number): Places {
  if (!isList(ids)) throw new InputError(`${option} must be an array of ids, not ${quote(ids)}.`);
  if (count !== undefined && ids.length !== count) {
    throw new InputError(`${option} has ${ids.length} ids, but the matrix needs ${count}.`);
  }
  const seen = new Map<string, number>();
  return placesWithIds(
    Array.from(ids, (id, index) => {
      if (!isId(id)) throw new InputError(`${option}[${index}] must be text or a number, not ${quote(id)}.`);
      const first = seen.get(String(id));
      if (first !== undefined) {
        throw new InputError(`${option}[${index}] repeats the id ${quote(id)} of ${option}[${first}].`);
      }
      seen.set(String(id), index);
      return id;
    }),
  );
}

function inOrder(option: string, amounts: unknown, places: Places, role: string): ArrayLike<unknown> {
  if (isList(amounts)) {
    if (amounts.length <= places.count) return amounts;
    throw new InputError(`${option} has ${amounts.length} values for ${places.count} ${role}s.`);
  }
  if (typeof amounts !== "object" || amounts === null) {
    throw new InputError(`${option} must be an array with a number per ${role}, not ${quote(amounts)}.`);
  }
  const list: unknown[] = [];
  const entries = Symbol.iterator in amounts ? (amounts as Map<Id, unknown>) : Object.entries(amounts);
  for (const [id, amount] of entries) {
    const position = findId(places, id);
    if (position < 0) {
      throw new InputError(
        `Unknown ${role} id ${quote(id)} in ${option}. Ids look like ${quote(idAt(places, 0))}.`,
      );
    }
    list[position] = amount;
  }
  return list;
}

export function givenAmounts(
  option: "demand" | "capacity" | "cost",
  amounts: unknown,
  places: Places,
): Float64Array | undefined {
  if (amounts === undefined) return undefined;
  const role = option === "demand" ? "client" : "site";
  const list = inOrder(option, amounts, places, role);
  const values = sharedFloats(places.count);
  for (let position = 0; position < places.count; position++) {
    const amount = list[position];
    if (typeof amount !== "number" || !(amount >= 0 && amount < Infinity)) {
      const fault =
        amount === undefined || amount === null
          ? `is missing: ${option} needs a number for each of the ${places.count} ${role}s`
          : `must be a finite number of at least 0, not ${quote(amount)}`;
      throw new InputError(`The ${option} of ${role} ${mention(places, position)} ${fault}.`);
    }
    values[position] = amount + 0;
  }
  return values;
}
