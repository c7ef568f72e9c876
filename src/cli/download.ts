import type { Command } from "commander";
import { findEntry, locate } from "../readers/catalogue";
import { download } from "../readers/download";

async function downloadAndList(names: string[]): Promise<void> {
  await download(...names);
  for (const entry of names.flatMap((name) => findEntry(name) ?? [])) {
    console.log(`${entry.name}: ${locate(entry)}`);
  }
}

export function addDownloadCommand(program: Command): void {
  program
    .command("download")
    .description("fetch public instances that are not on disk yet, and print their paths")
    .argument("<name...>", "catalogue names, such as pmed1, d49 or u1060")
    .action(downloadAndList);
}
