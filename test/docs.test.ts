import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInThisContext } from "node:vm";
import { marked } from "marked";
import { afterAll, beforeAll, expect, it } from "vitest";
import { build, root, runCommand, startHeadlessKernel, temporaryFolder } from "./support/package";
import { itWithData } from "./support/public-data";

const pages = readdirSync(root, { withFileTypes: true })
  .filter(({ name }) => name === "README.md" || name === "docs")
  .flatMap(({ name }) =>
    name === "docs"
      ? readdirSync(join(root, name), { recursive: true }).map((file) => join(name, file))
      : name,
  )
  .filter((page) => page.endsWith(".md"));

function examplesOf(page, languages = ["ts", "typescript"]) {
  const examples = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => {
    if (token.type === "code" && languages.includes(token.lang)) examples.push(token.text);
  });
  return examples;
}

/** An expression on a line of its own, whose comment begins with its value: `plan.objective; // 7, at offset 4`. */
const STATED_RESULT =
  /^(?!const |let |import |\s)(.+); \/\/ (-?\d+(?:\.\d+)?|true|false|"[^"]*"|\[.*?\]+)(?:[,;:].*)?$/gm;
const MARK = "result: ";

const folder = temporaryFolder();
let kernel = null;

beforeAll(build);
afterAll(() => kernel?.close());

async function runPage(page) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  await kernel?.reset();
  kernel ??= startHeadlessKernel(folder);
  for (const example of examplesOf(page)) {
    const stated = [...example.matchAll(STATED_RESULT)];
    const reporting = example.replace(
      STATED_RESULT,
      (_, code) => `console.log("${MARK}" + JSON.stringify(${code}));`,
    );
    const { error, outputs } = await kernel.execute(reporting);
    expect(error?.traceback.join("\n"), example).toBeUndefined();
    expect(outputs.filter(({ name, text }) => name === "stderr" && text.includes("Uncaught"))).toEqual([]);
    const printed = outputs
      .flatMap(({ text = "" }) => text.split("\n"))
      .filter((line) => line.startsWith(MARK));
    expect(printed, example).toHaveLength(stated.length);
    for (const [index, [line, , literal]] of stated.entries()) {
      const decimals = /\.(\d+)/.exec(literal)?.[1].length;
      const rounded = (_, value) =>
        typeof value === "number" && decimals ? Number(value.toFixed(decimals)) : value;
      expect(JSON.parse(printed[index].slice(MARK.length), rounded), line).toEqual(
        runInThisContext(`(${literal})`),
      );
    }
  }
}

it("finds the results that the examples state", () => {
  const stated = pages
    .flatMap((page) => examplesOf(page))
    .flatMap((example) => [...example.matchAll(STATED_RESULT)]);
  expect(stated.length).toBeGreaterThanOrEqual(8);
});

for (const page of pages.filter((name) => examplesOf(name).length > 0)) {
  itWithData(`runs the examples of ${page}`, ({ onTestFailed }) => {
    // A page that hangs or kills the kernel must not fail the next.
    onTestFailed(() => {
      kernel?.close();
      kernel = null;
    });
    return runPage(page);
  });
}

itWithData("runs the examples of pcenter solve", async () => {
  const commands = pages
    .flatMap((page) => examplesOf(page, ["sh"]))
    .flatMap((example) => example.split("\n"))
    .filter((line) => line.startsWith("pcenter solve "));
  expect(commands).not.toEqual([]);
  for (const command of commands) {
    const { code, stderr } = await runCommand(command.split(" ").slice(1), { cwd: folder });
    expect(code, `${command}\n${stderr}`).toBe(0);
  }
});

function anchorsOf(path) {
  return marked
    .lexer(readFileSync(path, "utf8"))
    .filter(({ type }) => type === "heading")
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
}

it("links only to files and headings that exist", () => {
  const broken = [];
  for (const page of pages) {
    marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), ({ href }) => {
      if (href === undefined || /^\w+:/.test(href)) return;
      const [file, anchor] = href.split("#");
      const path = file ? join(root, dirname(page), file) : join(root, page);
      if (!existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))) broken.push(`${page}: ${href}`);
    });
  }
  expect(broken).toEqual([]);
});
