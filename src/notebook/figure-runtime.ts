import type { MimeBundle } from "../common/host";
import { plotlyRuntimeScript } from "../figures/html";

export const KERNEL_NAME = "pcenter";

/** Installed beside kernel.json, where the Jupyter server offers it to the page. */
export const RUNTIME_FILE = "plotly-runtime.js";

/** A saved notebook loses its copy of Plotly when the cell that held it is run again or cleared. */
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

  addTo(bundle: MimeBundle): MimeBundle {
    if (!bundle["application/vnd.plotly.v1+json"]) return bundle;
    const script = this.embedded ? LOAD_FROM_SERVER : plotlyRuntimeScript();
    this.embedded = true;
    return { ...bundle, "text/html": `<script>${script}</script>\n${bundle["text/html"]}` };
  }
}
