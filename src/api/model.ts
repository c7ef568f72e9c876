import { extname } from "node:path";
import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { writeAtomically } from "../common/write-atomically";
import type { Summary } from "../frames/display";
import { problemSummary } from "../frames/summaries";
import type { InstanceData } from "../instance/instance-data";
import { type BracketOptions, checkBracket } from "../papers/bracket-options";
import { exportModel } from "../papers/export-model";
import type { ModelFormat } from "../papers/export-program";
import { modelOf } from "../papers/registry";
import type { Spec } from "../problems/variant";
import { Summarised } from "./summarised";

export type ModelOptions = BracketOptions;

interface ModelData {
  readonly instance: InstanceData;
  readonly spec: Spec;
  readonly name: string;
  readonly options: ModelOptions;
}

/** A paper's formulation of a problem, for another solver. It is built on a worker thread when it is written. */
export class Model extends Summarised<ModelData> {
  constructor(data: ModelData) {
    super(data);
    modelOf(data.spec, data.name);
    checkKeys("model()", data.options, ["lb", "ub", "signal"]);
    checkBracket(data.options);
  }

  /** The text of a CPLEX LP file. */
  toLP(): Promise<string> {
    return this.text("lp");
  }

  /** The text of an MPS file. */
  toMPS(): Promise<string> {
    return this.text("mps");
  }

  /** Writes a .lp or .mps file atomically, and gives its path. */
  async save(path: string): Promise<string> {
    const format = typeof path === "string" && extname(path).slice(1).toLowerCase();
    if (format !== "lp" && format !== "mps") {
      throw new InputError(`save() takes a path ending in .lp or .mps, not ${quote(path)}.`);
    }
    writeAtomically(path, await this.text(format));
    return path;
  }

  protected summarise(): Summary {
    const { title, facts } = problemSummary(this.data.instance, this.data.spec);
    return {
      title: `Model ${this.data.name} of the ${title}`,
      facts: [...facts, ["export", "toLP(), toMPS(), save(path)"]],
    };
  }

  private text(format: ModelFormat): Promise<string> {
    const { instance, spec, name, options } = this.data;
    return exportModel(instance, spec, name, format, options);
  }
}
