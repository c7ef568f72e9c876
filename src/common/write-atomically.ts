import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "./errors";

/** Where a write lands: behind all symbolic links, also those to a file that is not there yet. */
function destinationOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || dirname(path) === path) throw error;
    const folder = destinationOf(dirname(path));
    const place = join(folder, basename(path));
    const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? destinationOf(resolve(folder, fs.readlinkSync(place))) : place;
  }
}

/** The file that is there now, if it may be replaced. A rename would replace a read-only file too. */
function replaceable(destination: string): fs.Stats | undefined {
  const old = fs.statSync(destination, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Error("it is a folder.");
  if (old && (old.mode & 0o222) === 0) throw new Error("it is read-only.");
  // This also finds a file that a spreadsheet has locked.
  if (old?.isFile()) fs.closeSync(fs.openSync(destination, fs.constants.O_WRONLY));
  return old;
}

function withDraft(folder: string, use: (draft: string) => void): void {
  const draft = join(folder, `.pcenter-${randomUUID().slice(0, 8)}.part`);
  try {
    use(draft);
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

function inherit(draft: string, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.chownSync(draft, process.getuid?.() === 0 ? uid : -1, gid);
    fs.chmodSync(draft, mode);
  } catch {
    // Some disks know no owners or modes, and a user cannot give a file to a foreign group.
  }
}

function writing<Value>(path: string, action: (destination: string) => Value): Value {
  try {
    return action(destinationOf(path));
  } catch (error) {
    const cause = (error as Error).message.replace(/, \w+ '[^']*\.part'.*/, ` in ${dirname(path)}`);
    throw new InputError(`Cannot write ${path}: ${cause}`, { cause: error });
  }
}

/** Readers see the old file or the whole new one, never a part. The file keeps its mode, and links to it. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  writing(path, (destination) => {
    const old = replaceable(destination);
    // A pipe or a device must stay what it is.
    if (old && !old.isFile()) return fs.writeFileSync(destination, content);
    fs.mkdirSync(dirname(destination), { recursive: true });
    withDraft(dirname(destination), (draft) => {
      fs.writeFileSync(draft, content, { flush: true, mode: old?.mode });
      if (old) inherit(draft, old);
      fs.renameSync(draft, destination);
    });
  });
}

/** Throws now what `writeAtomically` would throw after a long job. It leaves nothing behind. */
export function checkWritable(path: string): void {
  writing(path, (destination) => {
    if (replaceable(destination)?.isFile() === false) return;
    let folder = dirname(destination);
    while (!fs.existsSync(folder)) folder = dirname(folder);
    withDraft(folder, (draft) => fs.writeFileSync(draft, ""));
  });
}

/** Whether two paths lead to one file, which need not be there yet. */
export function isSameFile(first: string, second: string): boolean {
  const ignoresCase = process.platform === "win32" || process.platform === "darwin";
  const identity = (destination: string): string => {
    const file = fs.statSync(destination, { throwIfNoEntry: false, bigint: true });
    if (file?.ino) return `${file.dev}:${file.ino}`;
    return ignoresCase ? destination.toLowerCase() : destination;
  };
  return writing(first, identity) === writing(second, identity);
}
