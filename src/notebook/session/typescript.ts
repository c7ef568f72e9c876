import { realpathSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { packagePath } from "../../common/paths";

const requireAsTslab = createRequire(require.resolve("tslab"));

/** The very compiler that tslab checks cells with. */
export const ts: typeof TypeScript = requireAsTslab("@tslab/typescript-for-tslab");

const isWithin = (path: string, folder: string): boolean => `${resolve(path)}${sep}`.startsWith(folder + sep);

/** Makes the compiler see the folder `real` at `virtual`. */
function mount(virtual: string, real: string): void {
  const { sys } = ts;
  const { directoryExists, fileExists, getDirectories, readFile } = sys;
  const locate = (path: string): string =>
    isWithin(path, virtual) ? real + resolve(path).slice(virtual.length) : path;
  sys.directoryExists = (path) => directoryExists(locate(path));
  sys.fileExists = (path) => fileExists(locate(path));
  sys.getDirectories = (path) => getDirectories(locate(path));
  sys.readFile = (path, encoding) => readFile(locate(path), encoding);
}

/** Installed packages stay as they are, and watching their thousands of files takes seconds. */
function watchOnlyUsersFiles(): void {
  const { watchDirectory, watchFile } = ts.sys as Required<TypeScript.System>;
  const isInstalled = (path: string): boolean => path.includes("/node_modules");
  const unwatched = { close: (): void => {} };
  ts.sys.watchFile = (path, ...rest) => (isInstalled(path) ? unwatched : watchFile(path, ...rest));
  ts.sys.watchDirectory = (path, callback, _recursive, options) =>
    isInstalled(path) ? unwatched : watchDirectory(path, callback, false, options);
}

function offerTypes(folder: string): void {
  const pcenter = join(folder, "node_modules", "pcenter");
  mount(pcenter, packagePath());
  // tslab falls back on Node's types in its own node_modules, from where npm usually hoists them.
  const fallback = resolve(require.resolve("tslab"), "..", "..", "node_modules", "@types");
  const nodeTypes = dirname(requireAsTslab.resolve("@types/node/package.json"));
  mount(fallback, dirname(nodeTypes));
  const { realpath = realpathSync } = ts.sys;
  ts.sys.realpath = (path) => {
    // Under its real path, the compiler could not name pcenter's types for the next cell.
    if (isWithin(path, pcenter)) return path;
    const isFallback = isWithin(path, fallback);
    return realpath(isFallback ? dirname(nodeTypes) + resolve(path).slice(fallback.length) : path);
  };
}

function offerModule(): void {
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename.bind(Module);
  const main = require.resolve(packagePath());
  loader._resolveFilename = (request, ...rest) =>
    request === "pcenter" ? main : resolveFilename(request, ...rest);
}

/** Makes "pcenter" mean this copy of the package, for the type checker and at run time. */
export function offerPackage(folder: string): void {
  watchOnlyUsersFiles();
  offerTypes(folder);
  offerModule();
}
