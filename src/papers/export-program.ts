import { loadMilpSolver } from "../engines/milp/highs";
import type { LinearModel } from "../engines/milp/linear-model";
import { withSession } from "../engines/milp/session";
import type { Spec } from "../problems/variant";
import type { Link } from "../runtime/link";
import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import { modelOf } from "./registry";
import { Formulation } from "./toolkit/exact/formulation";
import type { Bracket, Labels } from "./toolkit/exact/model-setting";
import { tabulated } from "./toolkit/exact/tabulated";

export type ModelFormat = "lp" | "mps";

export interface ExportInput extends Bracket {
  readonly geometry: Geometry;
  readonly spec: Spec;
  readonly name: string;
  readonly title: string;
  readonly format: ModelFormat;
  readonly labels: Labels;
}

function textOf(model: LinearModel, format: ModelFormat): string {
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
  const { build, remark } = modelOf(spec, name);
  const model = build(
    { name, distances: tabulated(new Distances(input.geometry)), spec, labels },
    { lb, ub },
  );
  const comments = [input.title, (model instanceof Formulation ? model.remark : remark) ?? []].flat();
  link.send(
    comments.map((line) => `${format === "lp" ? "\\" : "*"} ${line}\n`).join("") + textOf(model, format),
  );
}
