import * as fs from "node:fs";
import { expect, it } from "vitest";
import { checkWritable, isSameFile, writeAtomically } from "../../src/common/write-atomically";
import { itOnPosix } from "../support/package";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();
const read = (name) => fs.readFileSync(path(name), "utf8");

itOnPosix.each([0o600, 0o666, 0o750])("keeps the mode %i", (mode) => {
  fs.writeFileSync(path("mode.csv"), "old");
  fs.chmodSync(path("mode.csv"), mode);
  writeAtomically(path("mode.csv"), "new");
  expect([read("mode.csv"), fs.statSync(path("mode.csv")).mode & 0o777]).toEqual(["new", mode]);
});

itOnPosix("writes through symbolic links, also to a file that is not there yet", () => {
  fs.mkdirSync(path("far/deep"), { recursive: true });
  fs.symlinkSync("far/deep", path("near"));
  fs.symlinkSync("../real.csv", path("far/deep/second.csv"));
  fs.symlinkSync("near/second.csv", path("first.csv"));
  for (const text of ["made", "replaced"]) {
    expect(isSameFile(path("first.csv"), path("far/real.csv"))).toBe(true);
    writeAtomically(path("first.csv"), text);
    expect(read("far/real.csv")).toBe(text);
    expect(fs.readlinkSync(path("first.csv"))).toBe("near/second.csv");
  }
  expect(isSameFile(path("first.csv"), path("real.csv"))).toBe(false);
  fs.symlinkSync("loop.csv", path("loop.csv"));
  expect(() => writeAtomically(path("loop.csv"), "")).toThrow("Cannot write");
});

it("refuses a read-only file, a folder and a path under a file, and says so beforehand", () => {
  fs.writeFileSync(path("kept.csv"), "old", { mode: 0o444 });
  fs.mkdirSync(path("folder.csv"));
  for (const write of [checkWritable, (target) => writeAtomically(target, "new")]) {
    expect(() => write(path("kept.csv"))).toThrow("kept.csv: it is read-only");
    expect(() => write(path("folder.csv"))).toThrow("it is a folder");
    expect(() => write(path("kept.csv/under/a.csv"))).toThrow("Cannot write");
  }
  expect(read("kept.csv")).toBe("old");
});

it("leaves nothing behind a check, and takes the longest names", () => {
  const before = fs.readdirSync(path());
  checkWritable(path("new/folder/a.csv"));
  expect(fs.readdirSync(path())).toEqual(before);
  writeAtomically(path("n".repeat(255)), "long");
  expect(read("n".repeat(255))).toBe("long");
});
