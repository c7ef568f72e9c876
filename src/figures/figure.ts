import { extname } from "node:path";
import { checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { DISPLAY, type Displayable, type MimeBundle } from "../common/host";
import { writeAtomically } from "../common/write-atomically";
import { figureFragment, figurePage, PLOTLY_CONFIG } from "./html";
import { renderImages } from "./image";
import { type FigureData, type Layout, merge, type Trace } from "./plotly";
import { titleOf } from "./text";

export interface SaveFigureOptions {
  /** Image pixels per pixel of the layout. Default 2 for PNG and 1 for SVG. */
  scale?: number;
}

/** The outlines are traces, and these attributes of `layout.geo` colour them as they would Plotly's own. */
const OUTLINE_COLORS = new Map<string | undefined, string>([
  ["land", "landcolor"],
  ["ocean", "oceancolor"],
  ["lakes", "lakecolor"],
  ["borders", "countrycolor"],
  ["states", "subunitcolor"],
]);

/** A Plotly figure. A notebook draws it when it is a cell's last value. */
export class Figure implements FigureData, Displayable {
  constructor(
    /** The traces, as plain Plotly JSON. */
    readonly data: Trace[],
    /** The layout, as plain Plotly JSON. */
    readonly layout: Layout,
  ) {}

  /** A new figure with these attributes merged into the layout, such as `{ title: "Depots", width: 600 }`. */
  update(layout: Layout): Figure {
    if (typeof layout !== "object" || layout === null || Array.isArray(layout)) {
      throw new InputError(`update() takes a Plotly layout such as { width: 600 }, not ${quote(layout)}.`);
    }
    const geo = (layout.geo ?? {}) as Layout;
    const recolored = this.data.map((trace) => {
      const color = trace.type === "scattergeo" && geo[OUTLINE_COLORS.get(trace.name) ?? ""];
      return color ? (merge(trace, trace.fill ? { fillcolor: color } : { line: { color } }) as Trace) : trace;
    });
    return new Figure(recolored, merge(this.layout, layout));
  }

  /** A self-contained web page that needs no network. */
  toHTML(): string {
    return figurePage(this);
  }

  /**
   * Writes the figure in the format of the path's ending. `.html` and `.json` are written at once;
   * `.svg` and `.png` are drawn by a Chromium on this machine, so await them.
   */
  async save(path: string, options: SaveFigureOptions = {}): Promise<void> {
    checkKeys("save()", options, ["scale"]);
    const format = typeof path === "string" ? extname(path).slice(1).toLowerCase() : "";
    if (format === "html" || format === "htm") return writeAtomically(path, this.toHTML());
    if (format === "json") return writeAtomically(path, JSON.stringify(this));
    if (format !== "svg" && format !== "png") {
      throw new InputError(`Cannot save a figure as ${quote(path)}. Use .html, .json, .svg or .png.`);
    }
    const scale = checkNumber("scale", options.scale ?? (format === "png" ? 2 : 1), 0.1);
    const [image] = await renderImages([this], format, scale);
    writeAtomically(path, image);
  }

  toString(): string {
    return `Figure: ${titleOf(this.layout)}`;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  [DISPLAY](): MimeBundle {
    return {
      "application/vnd.plotly.v1+json": { data: this.data, layout: this.layout, config: PLOTLY_CONFIG },
      "text/html": figureFragment(this),
      "text/plain": this.toString(),
    };
  }
}
