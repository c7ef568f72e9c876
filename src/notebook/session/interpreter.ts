import { type Converter, type ConvertResult, createConverter } from "tslab/dist/converter";
import { createExecutor, type Executor } from "tslab/dist/executor";
import type { CellError } from "../ipynb";
import { type CompiledCell, describeDiagnostics, describeThrown } from "./cell-errors";
import { spellOutProperties } from "./spell-out";
import { offerPackage } from "./typescript";

/** What became of a cell. The value is wrapped, because it may be a promise. */
export type Evaluation = { value: unknown } | { thrown: unknown } | { refused: CellError };

/** Type-checks and runs cells with tslab, which keeps their variables and types for the next. */
export class Interpreter {
  readonly executor: Executor;
  private readonly converter: Converter;
  private readonly compiledCells: CompiledCell[] = [];
  private cellNumber = 0;
  private refusal?: CellError;
  private logged: unknown;
  private thrown: unknown;

  constructor() {
    offerPackage(process.cwd());
    this.converter = createConverter();
    const node = { ...this.converter, convert: this.convert.bind(this) };
    this.executor = createExecutor(
      process.cwd(),
      { node, browser: node, close: node.close },
      {
        log: (value: unknown) => {
          this.logged = value;
        },
        error: (...parts: unknown[]) => {
          if (parts.length > 1) console.error(...parts);
          else this.thrown = parts[0];
        },
      },
    );
  }

  async evaluate(code: string, cellNumber: number): Promise<Evaluation> {
    this.cellNumber = cellNumber;
    this.refusal = this.logged = this.thrown = undefined;
    try {
      return (await this.executor.execute(code)) ? { value: this.logged } : { thrown: this.thrown };
    } catch (thrown) {
      return this.refusal ? { refused: this.refusal } : { thrown };
    }
  }

  describe(thrown: unknown): CellError {
    return describeThrown(thrown, this.compiledCells);
  }

  private convert(declarations: string, code: string): ConvertResult {
    const spelledOut = spellOutProperties(code);
    const result = this.converter.convert(declarations, spelledOut);
    if (result.diagnostics.length > 0) {
      // The complaints must point into the code as it was typed.
      const asTyped = spelledOut === code ? [] : this.converter.convert(declarations, code).diagnostics;
      this.refusal = describeDiagnostics(asTyped.length > 0 ? asTyped : result.diagnostics, code);
      throw new Error(this.refusal.evalue);
    }
    // Cells that leave no history share a number.
    const place = this.compiledCells.push({ count: this.cellNumber, code: result.output ?? "" }) - 1;
    return {
      ...result,
      output: `${result.output ?? ""}\n//# sourceURL=pcenter-cell-${place}`,
      // tslab overlooks this kind of await.
      hasToplevelAwait: result.hasToplevelAwait || /\bfor\s+await\b/.test(code),
    };
  }
}
