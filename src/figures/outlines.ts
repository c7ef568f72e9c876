import { readFileSync } from "node:fs";
import { packagePath } from "../common/paths";

/** Natural Earth's outlines as TopoJSON, under the names by which Plotly asks for them. */
export function outlinesJson(): string {
  return readFileSync(packagePath("dist", "outlines.json"), "utf8");
}
