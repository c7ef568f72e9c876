import { randomUUID } from "node:crypto";
import { type LineScreen, withBar } from "../../common/progress-line";
import type { MimeData, Output } from "../ipynb";

/** An output, or new content for the earlier output with the same display id. */
export type Emission = (Output | { output_type: "update_display_data"; data: MimeData; metadata: object }) & {
  transient?: { display_id?: string };
};

export type Emit = (emission: Emission) => void;

const GATHER_MS = 50;

/** Everything that one cell shows, in order. */
export class CellScreen implements LineScreen {
  private stream?: Extract<Output, { output_type: "stream" }>;
  private lastFlush = -Infinity;
  private progressId?: string;

  constructor(private readonly send: Emit) {}

  emit(emission: Emission): void {
    this.flush();
    this.send(emission);
  }

  /** Gathers a burst of text into few messages, since Jupyter drops a flood of them. */
  write(name: "stdout" | "stderr", text: string): void {
    if (this.stream?.name !== name) {
      this.flush();
      this.stream = { output_type: "stream", name, text: "" };
      setTimeout(() => this.flush(), GATHER_MS).unref();
    }
    this.stream.text += text;
    if (performance.now() - this.lastFlush > GATHER_MS) this.flush();
  }

  flush(): void {
    if (!this.stream) return;
    this.send(this.stream);
    this.stream = undefined;
    this.lastFlush = performance.now();
  }

  draw(text: string, fraction: number): void {
    this.showProgress(withBar(text, fraction));
  }

  erase(): void {
    if (this.progressId) this.showProgress("");
  }

  private showProgress(line: string): void {
    const output_type = this.progressId ? "update_display_data" : "display_data";
    this.progressId ??= randomUUID();
    const transient = { display_id: this.progressId };
    this.emit({ output_type, data: { "text/plain": line }, metadata: {}, transient });
  }
}
