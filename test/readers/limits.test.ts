import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { LimitError } from "../../src/common/errors";
import { loadInstance } from "../../src/readers/load";
import { file, read, workbook } from "./support";

function expectLimit(call, message) {
  expect(call).toThrow(
    expect.objectContaining({ name: LimitError.name, message: expect.stringMatching(message) }),
  );
}

it("refuses a file that is too large without reading it", () => {
  const path = file("huge.csv", "x,y\n");
  truncateSync(path, 3e9);
  expectLimit(() => loadInstance(path), /3,000,000,000 bytes, and the limit is 2,000,000,000/);
});

it("refuses too many points before parsing any", () => {
  expectLimit(() => read(`x,y\n${"?,?\n".repeat(5_000_100)}`), /limit is 5,000,000/);
}, 30_000);

it("refuses too many matrix cells before parsing any", () => {
  const header = Array.from({ length: 15_000 }, (_, site) => `s${site}`).join();
  expectLimit(() => read(`,${header}\n${"c,1\n".repeat(15_000)}`), /15,000 × 15,000/);
});

it("refuses a gzip that expands past the limit, whatever its trailer says", () => {
  const member = gzipSync(Buffer.alloc(5_000_000, " "));
  const bomb = Buffer.concat(Array(600).fill(member));
  expectLimit(() => read(bomb), /expands to over 100,000,000 bytes/);
  bomb.writeUInt32LE(3e9, bomb.length - 4);
  expectLimit(() => read(bomb), /expands to 3,000,000,000 bytes/);
}, 30_000);

it("refuses a workbook that unpacks past the limit, or past what it declares", () => {
  const book = workbook({
    A: [
      ["x", "y"],
      [1, 2],
    ],
  });
  const sizeField = book.indexOf("PK\x01\x02") + 24;
  book.writeUInt32LE(1e9, sizeField);
  expectLimit(() => read(book), /bytes when unpacked/);
  book.writeUInt32LE(5, sizeField);
  expect(() => read(book)).toThrow(/damaged/);
});
