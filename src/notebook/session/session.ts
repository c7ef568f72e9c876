import { type MimeBundle, setHost } from "../../common/host";
import { shareLine } from "../../common/progress-line";
import { bundleOf } from "../bundle";
import { FigureRuntime } from "../figure-runtime";
import type { CellError, MimeData } from "../ipynb";
import { interruption } from "./cell-errors";
import { CellScreen, type Emit } from "./cell-screen";
import { Interpreter } from "./interpreter";
import { Interrupts } from "./interrupts";

/** The cells of one notebook, with the API preloaded. It takes over the process's output and signals. */
export class Session {
  readonly interpreter = new Interpreter();
  private readonly interrupts = new Interrupts();
  figures = new FigureRuntime();
  private screen = new CellScreen(() => {});

  static async start(): Promise<Session> {
    const session = new Session();
    await session.reset();
    session.captureOutput();
    session.becomeHost();
    return session;
  }

  /** Forgets all variables, and preloads the API. */
  async reset(): Promise<void> {
    this.figures = new FigureRuntime();
    this.interpreter.executor.reset();
    const names = Object.keys(require("pcenter")).join(", ");
    const error = await this.evaluate(`import { ${names} } from "pcenter";`, 0);
    if (error) throw new Error(`Cannot preload pcenter:\n${error.traceback.join("\n")}`);
  }

  /** Runs a cell and returns its error, if any. Later output also goes to `emit`, until the next cell. */
  async execute(code: string, count: number, emit: Emit): Promise<CellError | undefined> {
    this.screen.flush();
    this.screen.erase();
    this.screen = new CellScreen(emit);
    const abandoned = this.interrupts.watchCell().then(() => {
      this.interpreter.executor.interrupt();
      return interruption();
    });
    const error = await Promise.race([abandoned, this.evaluate(code, count)]);
    this.interrupts.endCell();
    if (error) this.screen.emit({ output_type: "error", ...error });
    this.screen.flush();
    return error;
  }

  /** What the interrupt button does. */
  interrupt(): void {
    this.interrupts.press();
  }

  private async evaluate(code: string, count: number): Promise<CellError | undefined> {
    const { screen } = this;
    try {
      const evaluation = await this.interpreter.evaluate(code, count);
      if ("refused" in evaluation) return evaluation.refused;
      if ("thrown" in evaluation) throw evaluation.thrown;
      const value = await evaluation.value;
      if (value === undefined || screen !== this.screen) return undefined;
      const data = this.dataOf(bundleOf(value));
      screen.emit({ output_type: "execute_result", data, metadata: {}, execution_count: count });
      return undefined;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") {
        return this.interpreter.describe(thrown);
      }
      // Node kept the signal to itself, to break into running code.
      this.interrupts.press();
      return interruption();
    }
  }

  private dataOf(bundle: MimeBundle): MimeData {
    return { ...this.figures.addTo(bundle) };
  }

  private becomeHost(): void {
    setHost({
      interruptSignal: () => this.interrupts.signal(),
      startProgress: shareLine({
        draw: (text, fraction) => this.screen.draw(text, fraction),
        erase: () => this.screen.erase(),
      }),
      display: (bundle) =>
        this.screen.emit({ output_type: "display_data", data: this.dataOf(bundle), metadata: {} }),
    });
    process.on("SIGINT", () => this.interrupt());
  }

  private captureOutput(): void {
    for (const name of ["stdout", "stderr"] as const) {
      process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        this.screen.write(name, typeof chunk === "string" ? chunk : Buffer.from(chunk).toString());
        const done = rest.at(-1);
        if (typeof done === "function") process.nextTick(done);
        return true;
      };
    }
    // tslab's own `display` writes through this variable.
    require("tslab/dist/jupyter").lastWriteDisplayData = (content: { data: MimeData }, update: boolean) =>
      this.screen.emit({
        output_type: update ? "update_display_data" : "display_data",
        metadata: {},
        ...content,
      });
    const report = (thrown: unknown): void =>
      this.screen.write("stderr", `Uncaught ${this.interpreter.describe(thrown).traceback.join("\n")}\n`);
    process.on("uncaughtException", report);
    process.on("unhandledRejection", report);
  }
}
