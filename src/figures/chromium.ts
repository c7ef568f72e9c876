import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { PCenterError } from "../common/errors";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_ROOTS = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function usualPlaces(): string[] {
  const { env } = process;
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const roots = WINDOWS_ROOTS.flatMap((name) => env[name] ?? []);
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...roots.flatMap((root) => WINDOWS_PROGRAMS.map((program) => join(root, program))),
  ];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser that PCENTER_CHROMIUM names, or else the first one in the usual places. */
export function findChromium(): string | undefined {
  const chosen = process.env.PCENTER_CHROMIUM;
  return (chosen ? [chosen] : usualPlaces()).find(isFile);
}

export function requireChromium(): string {
  const found = findChromium();
  if (found) return found;
  const chosen = process.env.PCENTER_CHROMIUM;
  const cause = chosen ? `PCENTER_CHROMIUM names ${chosen}, which is not a file` : "none was found";
  throw new PCenterError(
    `Saving a figure as SVG or PNG needs Chromium, Chrome or Edge, but ${cause}. ` +
      "Install one, set PCENTER_CHROMIUM to its executable, or save as .html, which needs no browser.",
  );
}
