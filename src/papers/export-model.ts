import { checkChoice, quote } from "../common/checks";
import { PCenterError } from "../common/errors";
import { range } from "../common/numbers";
import type { InstanceData, Places } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Spec } from "../problems/variant";
import { runCrew } from "../runtime/crew";
import type { BracketOptions } from "./bracket-options";
import type { ExportInput, ModelFormat } from "./export-program";
import { modelOf } from "./registry";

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
  checkChoice("format", format, ["lp", "mps"]);
  modelOf(spec, name).check?.(name, instance, spec);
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
