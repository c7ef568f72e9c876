import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { beforeAll, expect, it } from "vitest";
import { build, root } from "./support/package";
import { publicNames } from "./support/public-names";

/** The words in code font of each section. Examples do not count. */
const sections = readFileSync(join(root, "docs", "api.md"), "utf8")
  .split(/^## /m)
  .map((section) => {
    const words = [];
    marked.walkTokens(marked.lexer(section), ({ type, text }) => {
      if (type === "codespan") words.push(...(text.match(/\w+/g) ?? []));
    });
    return new Set(words);
  });

let names = null;

beforeAll(() => {
  build();
  names = publicNames();
});

it("finds exports, methods, fields and options in the declarations", () => {
  expect(names.exports).toEqual(expect.arrayContaining(["load", "Result", "SolveOptions"]));
  const members = names.members.map(({ name }) => name);
  expect(members).toEqual(
    expect.arrayContaining(["nextCenter", "witness", "timeLimit", "skipLines", "ties"]),
  );
});

it("the API reference names every export", () => {
  expect(names.exports.filter((name) => !sections.some((words) => words.has(name)))).toEqual([]);
});

it("the API reference names every method, field and option, in a section that names its owner", () => {
  const missing = names.members.filter(
    ({ name, owners }) =>
      !sections.some((words) => words.has(name) && [...owners].some((owner) => words.has(owner))),
  );
  expect(missing.map(({ name, owners }) => `${name} of ${[...owners].join(", ")}`)).toEqual([]);
});
