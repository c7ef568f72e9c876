import type { MimeBundle } from "../common/host";
import { plotlyRuntimeScript } from "../figures/html";

export const KERNEL_NAME = "pcenter";

/** Installed beside kernel.json, where the Jupyter server offers it to the page. */
export const RUNTIME_FILE = "plotly-runtime.js";

/** A saved notebook loses its copy of Plotly when the cell that held it is cleared, or shows no figure any more. */
const LOAD_FROM_SERVER = `setTimeout(function () {
  if (window.pcenterPlotly || window.pcenterRequested) return;
  var lab = document.getElementById("jupyter-config-data");
  var base = lab ? JSON.parse(lab.textContent).baseUrl : document.body.dataset.baseUrl;
  if (!base) return;
  window.pcenterRequested = true;
  var script = document.createElement("script");
  script.src = base + "kernelspecs/${KERNEL_NAME}/${RUNTIME_FILE}";
  document.head.appendChild(script);
}, 200);`;

/** Gives the first figure of a notebook the several megabytes that all its figures need. */
export class FigureRuntime {
  private embedded = false;
  private cell?: string;
  /** The cell whose output has the runtime. */
  private holder?: string;

  /** A cell that runs again loses its output, so the next figure brings the runtime anew. */
  startCell(cell: string, deleted: readonly string[]): void {
    this.cell = cell;
    if ([cell, ...deleted].some((gone) => gone === this.holder)) this.embedded = false;
  }

  addTo(bundle: MimeBundle): MimeBundle {
    if (!bundle["application/vnd.plotly.v1+json"]) return bundle;
    const script = this.embedded ? LOAD_FROM_SERVER : plotlyRuntimeScript();
    if (!this.embedded) this.holder = this.cell;
    this.embedded = true;
    return { ...bundle, "text/html": `<script>${script}</script>\n${bundle["text/html"]}` };
  }
}
