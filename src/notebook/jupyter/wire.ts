import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";
import { Publisher, Reply, Router } from "zeromq";

const DELIMITER = Buffer.from("<IDS|MSG>");
export const PROTOCOL_VERSION = "5.3";

type Port = `${"shell" | "control" | "stdin" | "iopub" | "hb"}_port`;

/** The content of Jupyter's connection file. */
export interface Connection extends Readonly<Record<Port, number>> {
  readonly transport: "tcp" | "ipc";
  readonly ip: string;
  readonly key: string;
  readonly signature_scheme?: string;
}

export interface Request<Content = object> {
  readonly type: string;
  readonly content: Content;
  readonly metadata: object;
  /** Answers on the channel that the request came by. */
  reply(content: object): void;
  /** Tells all clients, as a consequence of this request. */
  publish(type: string, content: object): void;
}

/** Jupyter's sockets, and the signed messages on them. */
export class Wire {
  private readonly session = randomUUID();
  // With a timeout, zeromq defers a send now and then, and throws on the next.
  private readonly sockets = {
    shell: new Router({ sendTimeout: 0 }),
    control: new Router({ sendTimeout: 0 }),
    stdin: new Router(),
    iopub: new Publisher({ sendTimeout: 0 }),
    hb: new Reply(),
  };

  constructor(private readonly connection: Connection) {}

  async listen(handle: (request: Request) => void): Promise<void> {
    const { transport, ip } = this.connection;
    for (const [name, socket] of Object.entries(this.sockets)) {
      const port = this.connection[`${name}_port` as Port];
      await socket.bind(transport === "ipc" ? `ipc://${ip}-${port}` : `${transport}://${ip}:${port}`);
    }
    const { shell, control, hb } = this.sockets;
    for (const socket of [shell, control]) void this.receive(socket, handle);
    void (async () => {
      for await (const beat of hb) await hb.send(beat);
    })();
  }

  close(): void {
    for (const socket of Object.values(this.sockets)) socket.close();
  }

  private async receive(socket: Router, handle: (request: Request) => void): Promise<void> {
    for await (const frames of socket) {
      const request = this.read(socket, frames);
      if (request) handle(request);
    }
  }

  /** A message that is malformed, or not signed with the key, is dropped. */
  private read(socket: Router, frames: Buffer[]): Request | undefined {
    try {
      const start = frames.findIndex((frame) => frame.equals(DELIMITER));
      const [signature, ...parts] = frames.slice(start + 1, start + 6);
      if (this.connection.key && !timingSafeEqual(signature, Buffer.from(this.sign(parts)))) return undefined;
      const [header, , metadata, content] = parts.map((part) => JSON.parse(part.toString()));
      const type: string = header.msg_type;
      const replyType = type.replace(/_request$/, "_reply");
      return {
        type,
        content,
        metadata,
        reply: (answer) => this.send(socket, frames.slice(0, start), header, replyType, answer),
        publish: (news, body) => this.send(this.sockets.iopub, [Buffer.from(news)], header, news, body),
      };
    } catch {
      return undefined;
    }
  }

  private send(
    socket: Router | Publisher,
    route: Buffer[],
    parent: object,
    type: string,
    content: object,
  ): void {
    if (socket.closed) return;
    const header = {
      msg_id: randomUUID(),
      msg_type: type,
      session: this.session,
      username: "pcenter",
      date: new Date().toISOString(),
      version: PROTOCOL_VERSION,
    };
    const parts = [header, parent, {}, content].map((part) => JSON.stringify(part));
    // A client that has left cannot be told so.
    socket.send([...route, DELIMITER, this.sign(parts), ...parts]).catch(() => {});
  }

  private sign(parts: readonly (string | Buffer)[]): string {
    const { key, signature_scheme: scheme } = this.connection;
    if (!key) return "";
    const hmac = createHmac(scheme?.replace("hmac-", "") || "sha256", key);
    for (const part of parts) hmac.update(part);
    return hmac.digest("hex");
  }
}
