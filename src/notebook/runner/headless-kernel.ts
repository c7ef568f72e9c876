import { type ChildProcess, fork } from "node:child_process";
import { resolve } from "node:path";
import { packagePath } from "../../common/paths";
import type { CellError, Output } from "../ipynb";
import { kernelDeath } from "../session/cell-errors";
import type { Answer, Request } from "./cell-process";
import { OutputList } from "./output-list";

export interface CellRun {
  readonly outputs: Output[];
  readonly error?: CellError;
}

/** Runs cells as the Jupyter kernel does, in a process of their own, without Python or sockets. */
export class HeadlessKernel {
  private readonly child: ChildProcess;
  private outputs = new OutputList();
  private finish?: (error?: CellError) => void;
  private death?: CellError;
  private count = 0;

  constructor(folder: string) {
    const data = process.env.PCENTER_DATA;
    this.child = fork(packagePath("dist", "notebook", "runner", "cell-process.js"), {
      cwd: folder,
      env: { ...process.env, PCENTER_DATA: data && resolve(data) },
      execArgv: [],
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const name of ["stdout", "stderr"] as const) {
      this.child[name]?.setEncoding("utf8");
      this.child[name]?.on("data", (text: string) => this.outputs.add({ output_type: "stream", name, text }));
    }
    this.child.on("message", (answer: Answer) =>
      "done" in answer ? this.finish?.(answer.error) : this.outputs.add(answer.emission),
    );
    this.child.on("error", (error) => this.die(error.message));
    this.child.on("close", (code, signal) => this.die(signal ?? `exit code ${code}`));
  }

  execute(code: string): Promise<CellRun> {
    return this.ask({ code, count: ++this.count });
  }

  /** Forgets all variables, much sooner than a new kernel starts. */
  async reset(): Promise<void> {
    this.count = 0;
    await this.ask("reset");
  }

  /** What the interrupt button does. On Windows a signal would end the process. */
  interrupt(byMessage = process.platform === "win32"): void {
    if (byMessage) this.child.send("interrupt", () => {});
    else this.child.kill("SIGINT");
  }

  close(): void {
    this.child.kill("SIGKILL");
  }

  private ask(request: Request): Promise<CellRun> {
    this.outputs = new OutputList();
    return new Promise((settle) => {
      this.finish = (error) => settle({ outputs: this.outputs.finish(), error });
      if (this.death) this.die("earlier");
      else this.child.send(request, () => {});
    });
  }

  private die(cause: string): void {
    this.death ??= kernelDeath(cause);
    this.outputs.add({ output_type: "error", ...this.death });
    this.finish?.(this.death);
  }
}
