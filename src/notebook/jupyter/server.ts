import { setTimeout as sleep } from "node:timers/promises";
import { JupyterHandlerImpl, ZmqServer } from "tslab/dist/jupyter";
import type { Session } from "../session/session";

type Message = Parameters<ZmqServer["handleExecute"]>[1];

interface ExecuteRequest {
  code: string;
  silent?: boolean;
  stop_on_error?: boolean;
}

/** After an error, how long the rest of a "Run All" gets to arrive and be dropped. */
const DRAIN_MS = 100;

/** tslab's server, with results and errors sent as the Jupyter protocol asks. */
export class KernelServer extends ZmqServer {
  private queue: Promise<unknown> = Promise.resolve();
  private executionCount = 0;
  private failureCount = 0;

  constructor(
    private readonly session: Session,
    connectionFile: string,
  ) {
    super(new JupyterHandlerImpl(session.interpreter.executor, false), connectionFile);
  }

  override async init(): Promise<void> {
    await super.init();
    // Otherwise zeromq defers a send now and then, and throws on the next.
    for (const socket of [this.iopub, this.shell, this.control]) socket.sendTimeout = 0;
  }

  override async handleExecute(socket: unknown, request: Message): Promise<void> {
    const failuresBefore = this.failureCount;
    const turn = this.queue.then(() =>
      this.failureCount > failuresBefore ? { status: "aborted" } : this.execute(request),
    );
    this.queue = turn;
    this.answer(socket, request, "execute_reply", await turn);
  }

  override handleCommInfoRequest(socket: unknown, request: Message): void {
    this.answer(socket, request, "comm_info_reply", { status: "ok", comms: {} });
  }

  override handleKernelInfo(socket: unknown, request: Message): void {
    this.answer(socket, request, "kernel_info_reply", { status: "ok", ...this.handler.handleKernel() });
  }

  override close(): void {
    super.close();
    // A cell's timers or solves must not keep the process alive.
    setTimeout(() => process.exit(), DRAIN_MS);
  }

  private async execute(request: Message): Promise<object> {
    const { code, silent, stop_on_error = true } = request.content as ExecuteRequest;
    const execution_count = silent ? this.executionCount : ++this.executionCount;
    const publish = (type: string, content: object): void => {
      if (!silent && !this.iopub.closed) this.answer(this.iopub, request, type, content);
    };
    publish("execute_input", { code, execution_count });
    const error = await this.session.execute(code, execution_count, ({ output_type, ...content }) =>
      publish(output_type, content),
    );
    if (!error) return { status: "ok", execution_count, payload: [], user_expressions: {} };
    if (stop_on_error) {
      await sleep(DRAIN_MS);
      this.failureCount++;
    }
    return { status: "error", execution_count, ...error };
  }

  private answer(socket: unknown, request: Message, type: string, content: object): void {
    const message = request.createReply();
    message.header.msg_type = type;
    message.content = content;
    message.signAndSend(this.connInfo.key, socket);
  }
}
