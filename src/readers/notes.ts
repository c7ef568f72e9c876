import { basename } from "node:path";
import type { InstanceData } from "../instance/instance-data";

/** What the readers of one call tell the user. Folders are left out, since results are passed on. */
export class Notes {
  private readonly warnings = new Set<string>();
  private readonly facts = new Map<string, Set<string>>();

  warn(source: string, sentence: string): void {
    this.warnings.add(`${basename(source)}: ${sentence}`);
  }

  /** Adds phrases to the account of how a file was read. */
  read(source: string, ...phrases: (string | false | undefined)[]): void {
    const facts = this.facts.get(basename(source)) ?? new Set();
    for (const phrase of phrases) if (phrase) facts.add(phrase);
    if (facts.size > 0) this.facts.set(basename(source), facts);
  }

  onto(instance: InstanceData): InstanceData {
    const reading = [...this.facts].map(([source, facts]) => `${source}: ${[...facts].join("; ")}`);
    return {
      ...instance,
      reading: reading.length > 0 ? reading : undefined,
      warnings: this.warnings.size > 0 ? [...this.warnings, ...(instance.warnings ?? [])] : instance.warnings,
    };
  }
}
