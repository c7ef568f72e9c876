import { Distances } from "../../../instance/distances";
import type { Geometry } from "../../../instance/instance-data";
import type { Spec } from "../../../problems/variant";
import { loadMilpSolver } from "../../milp/highs";
import { withSession } from "../../milp/session";
import type { Link } from "../../threads/link";
import { CATALOGUE } from "./catalogue";
import type { ModelFormat } from "./export-model";
import type { Formulation } from "./formulation";
import { Reach } from "./reach";
import type { Bracket, Labels } from "./setting";

export interface ExportInput extends Bracket {
  readonly geometry: Geometry;
  readonly spec: Spec;
  readonly name: string;
  readonly title: string;
  readonly format: ModelFormat;
  readonly labels: Labels;
}

function textOf(model: Formulation, format: ModelFormat): string {
  return withSession(model, ({ native }) => {
    for (const [column, name = `column_${column}`] of model.names.entries()) native.passColName(column, name);
    const all = { kind: "range", from: 0, to: model.columnCount - 1 } as const;
    native.changeColsIntegrality(all, Int32Array.from(model.integer, Number));
    if (format === "mps") return new TextDecoder().decode(native.exportModel("mps"));
    // Some readers take the short section names of HiGHS for columns, and then solve only the relaxation.
    const text = native.exportModel("lp");
    return text
      .replace(/^bin$/m, "binaries")
      .replace(/^gen$/m, "generals")
      .replace(/^semi\n/m, "");
  });
}

/** Sends the text of one model. */
export async function exportProgram(input: ExportInput, link: Link<never, string>): Promise<void> {
  const { name, spec, labels, format, lb, ub } = input;
  await loadMilpSolver();
  const reach = new Reach({ name, distances: new Distances(input.geometry), spec, labels }, ub);
  const model = CATALOGUE[spec.variant]?.[name].model?.(reach, { lb, ub }) as Formulation;
  const comments = [input.title, model.remark ?? []].flat();
  link.send(
    comments.map((line) => `${format === "lp" ? "\\" : "*"} ${line}\n`).join("") + textOf(model, format),
  );
}
