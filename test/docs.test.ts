import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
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

const folder = temporaryFolder();
let kernel = null;

beforeAll(build);
afterAll(() => kernel?.close());

async function runPage(page) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  await kernel?.reset();
  kernel ??= startHeadlessKernel(folder);
  for (const example of examplesOf(page)) {
    const { error, outputs } = await kernel.execute(example);
    expect(error?.traceback.join("\n"), example).toBeUndefined();
    expect(outputs.filter(({ name, text }) => name === "stderr" && text.includes("Uncaught"))).toEqual([]);
  }
}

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
