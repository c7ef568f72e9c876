import { inspect } from "node:util";
import { DISPLAY, type Displayable, type MimeBundle } from "../common/host";

/** The rich display of a value that has one, and otherwise what `console.log` would print. */
export function bundleOf(value: unknown): MimeBundle {
  const displayable = value as Partial<Displayable> | null | undefined;
  const plain = (): string => (typeof value === "string" ? value : inspect(value, { depth: 4 }));
  return displayable?.[DISPLAY]?.() ?? { "text/plain": plain() };
}
