import { DISPLAY, type Displayable, type MimeBundle } from "../common/host";
import { displaySummary, type Summary } from "../frames/display";

/** A face on plain data. It shows as a short summary in a notebook, in `console.log` and in a string. */
export abstract class Summarised<Data> implements Displayable {
  /** @internal Clients and sites by position. No part of the public API. */
  declare readonly data: Data;

  constructor(data: Data) {
    // Not enumerable, so that copying or comparing the public fields leaves it out.
    Object.defineProperty(this, "data", { value: data });
  }

  protected abstract summarise(): Summary;

  [DISPLAY](): MimeBundle {
    return displaySummary(this.summarise());
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  toString(): string {
    return this[DISPLAY]()["text/plain"];
  }
}
