import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { packagePath } from "../../common/paths";
import { writeAtomically } from "../../common/write-atomically";
import { plotlyRuntimeScript } from "../../figures/html";
import { KERNEL_NAME, RUNTIME_FILE } from "../figure-runtime";

export const KERNEL_DESCRIPTION = { display_name: "TypeScript (pcenter)", language: "typescript" };

/** Where Jupyter looks for the user's own kernels. */
function userDataFolder(): string {
  const { APPDATA, JUPYTER_DATA_DIR, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32" && APPDATA) return join(APPDATA, "jupyter");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}

/** A signal also breaks into a busy loop, but Windows has none to send. */
export function kernelSpec(platform: NodeJS.Platform): object {
  const program = packagePath("dist", "notebook", "jupyter", "launch.js");
  const interrupt_mode = platform === "win32" ? "message" : "signal";
  return { argv: [process.execPath, program, "{connection_file}"], ...KERNEL_DESCRIPTION, interrupt_mode };
}

/** Registers this copy of pcenter, on this Node, as a Jupyter kernel. Returns the kernel's folder. */
export function installKernel(prefix?: string): string {
  const data = prefix === undefined ? userDataFolder() : join(prefix, "share", "jupyter");
  const folder = resolve(data, "kernels", KERNEL_NAME);
  writeAtomically(join(folder, RUNTIME_FILE), plotlyRuntimeScript());
  writeAtomically(join(folder, "kernel.json"), `${JSON.stringify(kernelSpec(process.platform), null, 2)}\n`);
  return folder;
}
