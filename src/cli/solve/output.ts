import { extname } from "node:path";
import type { Result } from "../../api/result";
import { InputError } from "../../common/errors";
import { checkWritable, isSameFile } from "../../common/write-atomically";
import { requireChromium } from "../../figures/chromium";
import { keptColumns } from "../../frames/place-columns";
import { checkSheetSize } from "../../frames/write/excel";
import { positionsOf } from "../../frames/write/geojson";
import type { InstanceData, Places } from "../../instance/instance-data";
import { EXIT, reportFailure } from "../exit-codes";

const FILE_FLAGS = ["save", "assignments", "facilities", "plot"] as const;

type FileFlag = (typeof FILE_FLAGS)[number];

export interface OutputFlags extends Partial<Record<FileFlag, string[]>> {
  json?: boolean;
  keep?: string[];
  keepAll?: boolean;
}

function filesOf(flags: OutputFlags): { flag: FileFlag; path: string; ending: string }[] {
  return FILE_FLAGS.flatMap((flag) =>
    (flags[flag] ?? []).map((path) => ({ flag, path, ending: extname(path).toLowerCase() })),
  );
}

/** Refuses the files that could not be written, or that would replace one that is needed. */
export function checkPaths(flags: OutputFlags, inputs: readonly string[]): void {
  const files = filesOf(flags);
  for (const [place, { flag, path }] of files.entries()) {
    const input = inputs.find((other) => isSameFile(path, other));
    if (input) throw new InputError(`--${flag} ${path} would replace the input ${input}. Use another path.`);
    const twin = files.slice(0, place).find((other) => isSameFile(path, other.path));
    if (twin)
      throw new InputError(`--${twin.flag} ${twin.path} and --${flag} ${path} are one file. Use two.`);
    checkWritable(path);
  }
}

/** Refuses the formats that this instance or this machine cannot give. */
export function checkFormats(flags: OutputFlags, instance: InstanceData): void {
  const { clients, sites } = instance;
  keptColumns([...(clients.extras ?? []), ...(sites.extras ?? [])], flags.keep);
  for (const { flag, path, ending } of filesOf(flags)) {
    try {
      if (ending === ".geojson") positionsOf(instance);
      if (ending === ".png" || ending === ".svg") requireChromium();
      if (ending === ".xlsx" && flag === "assignments") checkSheetSize(clients.count, 1);
    } catch (error) {
      throw new InputError(`Cannot write ${path}: ${(error as Error).message}`, { cause: error });
    }
  }
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning.replace(/\p{Cc}/gu, " ")}`);
}

/** The saved form without the packed instance, which can take megabytes. */
function summaryJson(result: Result): string {
  const { data: _data, checksum: _checksum, ...fields } = result.toJSON();
  return JSON.stringify({ ...fields, format: "pcenter-summary", version: 1 }, null, 2);
}

export function printResult(result: Result, { json }: OutputFlags): void {
  console.log(json ? summaryJson(result) : String(result));
}

/** Tries every file. Returns an exit code if one failed. */
export async function writeFiles(result: Result, flags: OutputFlags): Promise<number | undefined> {
  const { clients, sites } = result.data.instance;
  const keepOf = ({ extras = [] }: Places): boolean | string[] | undefined =>
    flags.keepAll ?? flags.keep?.filter((name) => extras.some((column) => column.name === name));
  const sources: Record<FileFlag, () => { save(path: string): unknown }> = {
    save: () => result,
    assignments: () => result.assignments({ keep: keepOf(clients) }),
    facilities: () => result.facilities({ keep: keepOf(sites) }),
    plot: () => result.plot(),
  };
  let exitCode: number | undefined;
  for (const { flag, path, ending } of filesOf(flags)) {
    try {
      const isPossible = result.objective < Infinity || ending === ".json";
      if (isPossible) await sources[flag]().save(path);
      console.error(isPossible ? `Wrote ${path}` : `Did not write ${path}: there is no plan.`);
    } catch (error) {
      exitCode = reportFailure(error);
    }
  }
  // The summary names only the first centers.
  if (exitCode && !flags.json) console.log(`The whole result:\n${summaryJson(result)}`);
  return exitCode;
}

export function exitCodeOf({ status }: Result): number {
  if (status === "infeasible") return EXIT.infeasible;
  return status === "unknown" ? EXIT.noPlan : EXIT.success;
}
