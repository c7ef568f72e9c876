import type { Result } from "../../api/result";
import { EXIT } from "../exit-codes";

export interface OutputFlags {
  json?: boolean;
  save?: string[];
  assignments?: string[];
  facilities?: string[];
  plot?: string[];
}

/** The saved form without the packed instance, which can take megabytes. */
function summaryJson(result: Result): string {
  const { data: _data, checksum: _checksum, ...fields } = result.toJSON();
  return JSON.stringify({ ...fields, format: "pcenter-summary", version: 1 }, null, 2);
}

export function printResult(result: Result, { json }: OutputFlags): void {
  console.log(json ? summaryJson(result) : String(result));
}

export async function writeFiles(result: Result, flags: OutputFlags): Promise<void> {
  const hasPlan = result.objective < Infinity;
  const write = async (paths: string[] = [], save: (path: string) => unknown): Promise<void> => {
    for (const path of paths) {
      const isPossible = hasPlan || /\.json$/i.test(path);
      if (isPossible) await save(path);
      console.error(isPossible ? `Wrote ${path}` : `Did not write ${path}: there is no plan.`);
    }
  };
  await write(flags.save, (path) => result.save(path));
  await write(flags.assignments, (path) => result.assignments().save(path));
  await write(flags.facilities, (path) => result.facilities().save(path));
  await write(flags.plot, (path) => result.plot().save(path));
}

export function exitCodeOf({ status }: Result): number {
  if (status === "infeasible") return EXIT.infeasible;
  return status === "unknown" ? EXIT.noPlan : EXIT.success;
}
