import { DISPLAY, type Displayable, type MimeBundle } from "../common/host";
import { displaySummary, type Summary } from "../frames/display";

/** Shows as a short summary in a notebook, in `console.log` and in a string. */
export abstract class Summarised implements Displayable {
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
