import { setTimeout as sleep } from "node:timers/promises";
import { JupyterHandlerImpl } from "tslab/dist/jupyter";
import type { Session } from "../session/session";
import { historyOf } from "./history";
import { PROTOCOL_VERSION, type Request, type Wire } from "./wire";

interface Execution {
  code: string;
  silent?: boolean;
  store_history?: boolean;
  stop_on_error?: boolean;
}

interface Cursor {
  code: string;
  cursor_pos: number;
}

/** After an error, how long the rest of a "Run All" gets to arrive and be dropped. */
const DRAIN_MS = 100;

/** Jupyter counts code points, and JavaScript counts an emoji twice. */
function inUnits({ code, cursor_pos }: Cursor): Cursor {
  return { code, cursor_pos: [...code].slice(0, cursor_pos).join("").length };
}

/** Answers Jupyter's requests. tslab supplies completion and documentation. */
export class KernelServer {
  private readonly language: JupyterHandlerImpl;
  private readonly inputs: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private failureCount = 0;

  constructor(
    private readonly session: Session,
    private readonly wire: Wire,
  ) {
    this.language = new JupyterHandlerImpl(session.interpreter.executor, false);
  }

  async handle(request: Request): Promise<void> {
    request.publish("status", { execution_state: "busy" });
    try {
      const answer = await this.answer(request);
      if (answer) request.reply({ status: "ok", ...answer });
    } catch (error) {
      request.reply({ status: "error", ...this.session.interpreter.describe(error) });
    }
    request.publish("status", { execution_state: "idle" });
    if (request.type !== "shutdown_request") return;
    this.wire.close();
    // A cell's timers or solves must not keep the process alive.
    setTimeout(() => process.exit(), DRAIN_MS);
  }

  /** The content of the reply, if the request gets one. */
  private answer(request: Request): object | Promise<object> | undefined {
    const { content } = request;
    switch (request.type) {
      case "kernel_info_request":
        return { ...this.language.handleKernel(), protocol_version: PROTOCOL_VERSION, help_links: [] };
      case "execute_request":
        return this.enqueue(request as Request<Execution>);
      case "is_complete_request":
        return this.language.handleIsComplete(content as Cursor);
      case "inspect_request":
        return this.language.handleInspect({ ...inUnits(content as Cursor), detail_level: 0 });
      case "complete_request":
        return this.complete(content as Cursor);
      case "history_request":
        return { history: historyOf(this.inputs, content) };
      case "comm_info_request":
        return { comms: {} };
      case "comm_open":
        // There are no targets, and the protocol asks to say so at once.
        return void request.publish("comm_close", { comm_id: Reflect.get(content, "comm_id"), data: {} });
      case "interrupt_request":
        this.session.interrupt();
        return {};
      case "shutdown_request":
        return { restart: Reflect.get(content, "restart") === true };
      default:
        return undefined;
    }
  }

  private complete(cursor: Cursor): object {
    const found = this.language.handleComplete(inUnits(cursor));
    const inPoints = (units: number): number => [...cursor.code.slice(0, units)].length;
    return { ...found, cursor_start: inPoints(found.cursor_start), cursor_end: inPoints(found.cursor_end) };
  }

  private enqueue(request: Request<Execution>): Promise<object> {
    const failuresBefore = this.failureCount;
    const turn = this.queue.then(() =>
      this.failureCount > failuresBefore ? { status: "aborted" } : this.execute(request),
    );
    this.queue = turn.catch(() => {});
    return turn;
  }

  private async execute({ content, metadata, publish }: Request<Execution>): Promise<object> {
    const { code, silent, store_history = true, stop_on_error = true } = content;
    if (store_history && !silent) this.inputs.push(code);
    const execution_count = this.inputs.length;
    // Notebook 6 does not name its cells.
    const { cellId = code, deletedCells = [] } = metadata as { cellId?: string; deletedCells?: string[] };
    this.session.figures.startCell(cellId, deletedCells);
    if (!silent) publish("execute_input", { code, execution_count });
    const error = await this.session.execute(code, execution_count, ({ output_type, ...output }) => {
      if (!silent) publish(output_type, output);
    });
    if (!error) return { execution_count, payload: [], user_expressions: {} };
    if (stop_on_error && !silent) {
      await sleep(DRAIN_MS);
      this.failureCount++;
    }
    return { status: "error", execution_count, ...error };
  }
}
