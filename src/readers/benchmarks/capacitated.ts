import { checkInteger } from "../../common/checks";
import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { matrixInstance, pointInstance } from "../../instance/assemble";
import type { InstanceData } from "../../instance/instance-data";
import { checkMatrixSize } from "../../instance/limits";
import type { Fields } from "./fields";
import { readRecords } from "./records";

type Section = "distance" | "demand" | "capacity";

function readSections(fields: Fields, name: string, order: readonly Section[]): InstanceData {
  const hasP = order.length > 1 || fields.width() > 1;
  fields.startRecord(hasP ? ["n", "p"] : ["n"], "the header");
  const count = fields.pointCount();
  const p = hasP ? fields.integer("p", 1, count) : undefined;
  checkMatrixSize(fields.path, count, count);
  fields.expect(count * (count + order.length - 1), `${count} × ${count} distances`);
  const { distance, demand, capacity } = Object.fromEntries(
    order.map((section) => [
      section,
      fields.amounts(section === "distance" ? count * count : count, `a ${section}`),
    ]),
  );
  fields.end(`${count} points`);
  return { ...matrixInstance(name, distance, { places: { count }, demand, capacity }), p };
}

/** The size, perhaps p, and a full matrix, as many authors hand out their instances. */
export function readSquare(fields: Fields, name: string): InstanceData {
  return readSections(fields, name, ["distance"]);
}

/** The set of Ceselli and Righini (2005), in matrix form. */
export function readS1(fields: Fields, name: string): InstanceData {
  return readSections(fields, name, ["distance", "demand", "capacity"]);
}

/** The set of Scaparra, Pallottino and Scutellà (2004). */
export function readS2(fields: Fields, name: string): InstanceData {
  return readSections(fields, name, ["capacity", "demand", "distance"]);
}

function readPmedcapProblem(fields: Fields, name: string): InstanceData {
  fields.startRecord(["number", "value"], "the start of a problem");
  fields.restOfLine();
  fields.startRecord(["n", "p", "capacity"], "the header of a problem");
  const count = fields.pointCount();
  const p = fields.integer("p", 1, count);
  const capacity = fields.number("the capacity", 0);
  const points = readRecords(fields, count, ["id", "x", "y", "demand"]);
  return { ...pointInstance(name, { ...points, capacity: sharedFloats(count).fill(capacity) }), p };
}

/** OR-Library's capacitated problems (Osman and Christofides 1994), several to a file. */
export function readPmedcap(fields: Fields, name: string, problem?: number): InstanceData {
  fields.startRecord(["problems"], "the header");
  const count = fields.integer("the number of problems", 1);
  if (problem === undefined && count > 1) {
    throw new InputError(`${fields.path} holds ${count} problems. Choose one, as in problem: 1.`);
  }
  const wanted = checkInteger("problem", problem ?? 1, 1, count);
  let chosen: InstanceData | undefined;
  for (let number = 1; number <= count; number++) {
    const instance = readPmedcapProblem(fields, count > 1 ? `${name}-${number}` : name);
    if (number === wanted) chosen = instance;
  }
  fields.end(`${count} problems`);
  return chosen as InstanceData;
}
