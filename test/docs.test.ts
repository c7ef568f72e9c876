import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { afterAll, beforeAll, expect } from "vitest";
import { build, root, startHeadlessKernel, temporaryFolder } from "./support/package";
import { itWithData } from "./support/public-data";

const pages = readdirSync(root, { withFileTypes: true })
  .filter(({ name }) => name === "README.md" || name === "docs")
  .flatMap(({ name }) =>
    name === "docs"
      ? readdirSync(join(root, name), { recursive: true }).map((file) => join(name, file))
      : name,
  )
  .filter((page) => page.endsWith(".md"));

function examplesOf(page) {
  const examples = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => {
    if (token.type === "code" && ["ts", "typescript"].includes(token.lang)) examples.push(token.text);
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
