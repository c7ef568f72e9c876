import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { deep } from "./support/depth";
import { build, isPosix, root, temporaryFolder, writeNotebook } from "./support/package";
import { emptyProject, projectAt } from "./support/project";
import { itNeeding } from "./support/public-data";

const TIMEOUT_MS = 400_000;
const folder = temporaryFolder();
const clone = projectAt(root);
const compiler = join(root, "node_modules", "typescript", "bin", "tsc");
const TYPED = `import { concat, load, Series } from "pcenter";
export const rows: number = load("x").table().shape[0];
export const path: string = load("x").table().column("id").valueCounts().save("counts.csv");
export const text: string = concat({ dfList: [new Series([1])], axis: 0 }).toLaTeX({ digits: 1 });`;

async function checkTypes(project) {
  const files = ["typed.cts", "typed.mts"];
  for (const file of files) writeFileSync(join(project.folder, file), TYPED);
  await project.run("node", compiler, "--noEmit", "--strict", "--module", "node16", ...files);
}

/** The notebook lies outside the project, so the kernel must bring the package and Node's types. */
async function checkCommand(project) {
  writeNotebook(join(folder, "far.ipynb"), [
    { cell_type: "markdown", source: "For $p = 3$:" },
    'const problem = load("us-capitals").center({ p: 3 });',
    "const table = await problem.solve().facilities();",
    "console.log(table.shape[0])",
  ]);
  await project.run(join("node_modules", ".bin", "pcenter"), "run", "../far.ipynb");
  expect(readFileSync(join(project.folder, "reports", "far.html"), "utf8")).toContain(
    '<pre class="stdout">3</pre>',
  );
}

beforeAll(build);

it("keeps download addresses out of the lock file", () => {
  expect(readFileSync(join(root, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

it("loads no heavy library until it is used", async () => {
  const script = "require('pcenter'); console.log(JSON.stringify(Object.keys(require.cache)))";
  const loaded = JSON.parse(await clone.run("node", "--eval", script));
  expect(loaded).toContain(join(root, "dist", "bundle", "index.js"));
  const heavy = /[\\/](danfo|highs|katex|plotly\.js|playwright|tslab|xlsx|zeromq)[^\\/]*[\\/]/;
  expect(loaded.filter((path) => heavy.test(path))).toEqual([]);
});

describe("installing", () => {
  const itDeeply = (name, body, present = true, need = "") =>
    itNeeding(deep && present, `needs PCENTER_DEEP${need}`)(name, body, TIMEOUT_MS);
  const itWithTools = (name, body, present = true) =>
    itDeeply(name, body, present && isPosix, ", a git clone, and no Windows");
  let [archive, packed, newest] = [];

  /** The npm package "node" fetches that version's program in its install script. */
  async function toolsOf(name, ...packages) {
    const tools = emptyProject(join(folder, name));
    writeFileSync(join(tools.folder, "package.json"), '{ "allowScripts": { "node": true, "pnpm": true } }');
    await tools.run("npm", "install", ...packages);
    return tools;
  }

  beforeAll(async () => {
    if (!deep) return;
    archive = join(folder, (await clone.run("npm", "pack", "--pack-destination", folder)).split("\n").at(-1));
    packed = emptyProject(join(folder, "packed"));
    await packed.run("npm", "install", "--engine-strict", archive);
    if (isPosix) newest = await toolsOf("newest", "node@26", "npm@12", "pnpm@12");
  }, TIMEOUT_MS);

  itDeeply("works from npm pack, with its types and its command", async () => {
    await packed.use();
    await checkTypes(packed);
    await checkCommand(packed);
  });

  itWithTools("works on the oldest Node that it names", async () => {
    const { engines } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const version = [...engines.node.match(/\d+/g), 0, 0].slice(0, 3).join(".");
    const project = projectAt(packed.folder, await toolsOf("oldest", `node@${version}`));
    expect(await project.run("node", "--version")).toBe(`v${version}`);
    await project.use();
    await checkCommand(project);
  });

  itWithTools("works with pnpm, on the newest Node", async () => {
    const project = emptyProject(join(folder, "pnpm"), newest);
    const allowed = ["--allow-build=zeromq", "--allow-build=msgpackr-extract"];
    await project.run("pnpm", "add", ...allowed, "--store-dir", join(folder, "store"), archive);
    expect(await project.run("node", "--version")).toMatch(/^v26\./);
    await project.use();
    await checkTypes(project);
    await checkCommand(project);
  });

  itWithTools(
    "works from a git address, which npm 12 must be allowed to use",
    async () => {
      const repository = projectAt(join(folder, "repository"));
      const files = await clone.run("git", "ls-files", "--cached", "--others", "--exclude-standard");
      for (const file of files.split("\n").filter((name) => existsSync(join(root, name)))) {
        cpSync(join(root, file), join(repository.folder, file));
      }
      const git = (...args) =>
        repository.run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
      await git("init");
      await git("add", ".");
      await git("commit", "--no-gpg-sign", "--message", "The working tree");
      const project = emptyProject(join(folder, "cloned"), newest);
      const address = `git+${pathToFileURL(repository.folder)}`;
      expect((await project.attempt("npm", "install", address)).stderr).toContain("EALLOWGIT");
      await project.run("npm", "install", "--allow-git=root", address);
      await project.use();
    },
    existsSync(join(root, ".git")),
  );
});
