import { basename } from "node:path";
import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";

/** The options that a further file does not share with the main one. */
const OWN_OPTIONS = /\b(format|columns|sheet|encoding|labels|skipLines|crs): /;

/** What the readers of one call tell the user. Folders are left out, since results are passed on. */
export class Notes {
  private readonly mainFiles = new Set<string>();

  constructor(
    private readonly warnings = new Set<string>(),
    private readonly facts = new Map<string, Set<string>>(),
    private readonly option?: string,
  ) {}

  /** The same notes for the file that an option such as `sites` names. */
  about(option: string): Notes {
    return new Notes(this.warnings, this.facts, option);
  }

  /** Says where the options go that a message about a further file asks for. */
  private directed(message: string): string {
    const isNeeded = this.option && OWN_OPTIONS.test(message) && !message.includes(`${this.option}: {`);
    return isNeeded ? `${message} This file's options go in ${this.option}: { path, … }.` : message;
  }

  /** Runs a reader, and does the same for its errors. */
  reading<Value>(read: () => Value): Value {
    try {
      return read();
    } catch (error) {
      if (error instanceof InputError) error.message = this.directed(error.message);
      throw error;
    }
  }

  warn(source: string, sentence: string): void {
    this.warnings.add(`${basename(source)}: ${this.directed(sentence)}`);
  }

  /** Adds phrases to the account of how a file was read. */
  read(source: string, ...phrases: (string | false | undefined)[]): void {
    const facts = this.facts.get(basename(source)) ?? new Set();
    for (const phrase of phrases) if (phrase) facts.add(phrase);
    if (facts.size === 0) return;
    this.facts.set(basename(source), facts);
    // Further files may be read first, but are told of last.
    if (!this.option) this.mainFiles.add(basename(source));
  }

  onto(instance: InstanceData): InstanceData {
    const reading = [...new Set([...this.mainFiles, ...this.facts.keys()])].map(
      (source) => `${source}: ${[...(this.facts.get(source) ?? [])].join("; ")}`,
    );
    return {
      ...instance,
      reading: reading.length > 0 ? reading : undefined,
      warnings: this.warnings.size > 0 ? [...this.warnings, ...(instance.warnings ?? [])] : instance.warnings,
    };
  }
}
