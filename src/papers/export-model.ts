import { checkChoice, checkKeys, quote } from "../common/checks";
import { InputError, PCenterError } from "../common/errors";
import { range } from "../common/numbers";
import type { InstanceData, Places } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { runCrew } from "../runtime/crew";
import { type BracketOptions, checkBracket } from "./bracket-options";
import { CATALOGUE } from "./exact/catalogue";
import { modelsOf } from "./exact/model-list";
import type { ExportInput } from "./export-program";
import { checkSupport } from "./toolkit/exact/exact-method";

export type ModelFormat = "lp" | "mps";

/** The methods of a problem whose formulation can be exported. */
export function modelNames(spec: Spec): string[] {
  return Object.keys(modelsOf(spec.variant));
}

/** The ids, if every solver can read them as part of a name; otherwise 1 … n. */
function labelsOf({ count, ids }: Places): string[] {
  const words = ids?.map(String);
  if (words?.every((word) => /^[A-Za-z0-9]{1,24}$/.test(word)) && new Set(words).size === count) return words;
  return range(count).map((position) => String(position + 1));
}

/** The text of an LP or MPS file. Without `lb` and `ub` the model admits every plan. */
export async function exportModel(
  instance: InstanceData,
  spec: Spec,
  name: string,
  format: ModelFormat = "lp",
  options: BracketOptions = {},
): Promise<string> {
  const names = modelNames(spec);
  if (!names.includes(name)) {
    const advice = names.length > 0 ? `Use one of: ${names.join(", ")}.` : "It has none to export.";
    throw new InputError(`Unknown model ${quote(name)} for ${variantOf(spec).title}. ${advice}`);
  }
  checkChoice("format", format, ["lp", "mps"]);
  checkKeys("model()", options, ["lb", "ub", "signal"]);
  checkBracket(options);
  const method = CATALOGUE[spec.variant]?.[name];
  if (method) checkSupport(name, method, instance);
  const { lb = 0, ub = Infinity, signal } = options;
  const labels = { clients: labelsOf(instance.clients), sites: labelsOf(instance.sites) };
  const title = `${name} for the ${variantOf(spec).title}, ${variantOf(spec).describe(spec)}`;
  const input: ExportInput = { geometry: instance.geometry, spec, name, title, format, labels, lb, ub };
  let text: string | undefined;
  const { failures } = await runCrew<never, string>({
    program: "exportModel",
    inputs: [input],
    timeLimit: Infinity,
    signal,
    onMessage(message) {
      text = message;
    },
  });
  if (text !== undefined) return text;
  throw failures[0] ?? new PCenterError(`The export of ${quote(name)} was interrupted.`);
}
