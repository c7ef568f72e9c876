import type { Output } from "../ipynb";
import type { Emission } from "../session/cell-screen";

type Display = Extract<Output, { output_type: "display_data" }>;

/** Turns what a cell emits into the outputs that a notebook file stores. */
export class OutputList {
  private readonly outputs: Output[] = [];
  private readonly displays = new Map<string | undefined, Display>();

  add({ transient, ...emission }: Emission): void {
    const id = transient?.display_id;
    if (emission.output_type === "update_display_data") {
      const display = this.displays.get(id);
      if (display) display.data = emission.data;
      return;
    }
    if (id && emission.output_type === "display_data") this.displays.set(id, emission);
    this.outputs.push(emission);
  }

  /** Without the erased progress line, and with adjacent text joined. */
  finish(): Output[] {
    const kept: Output[] = [];
    for (const output of this.outputs) {
      const last = kept.at(-1);
      if (output.output_type === "display_data" && Object.values(output.data).every((part) => !part))
        continue;
      if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name) {
        last.text += output.text;
      } else kept.push(output);
    }
    return kept;
  }
}
