import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

// danfojs-node does not install from a registry alone, so users get it inside dist/.
const script = fileURLToPath(import.meta.url);
const root = resolve(script, "..", "..");
const target = join(root, "dist", "danfo");
const source = resolve(createRequire(script).resolve("danfojs-node/package.json"), "../dist/danfojs-base");

const PARTS = {
  index: `module.exports = require("./index");`,
  math: `const { mean, median, mode, std, variance } = require("mathjs");
    module.exports = { mean, median, mode, std, variance };`,
  table: `module.exports = require("table");`,
  tensorflow: `const tensorflow = require("@tensorflow/tfjs-core");
    tensorflow.enableProdMode();
    require("@tensorflow/tfjs-core/dist/public/chained_ops/register_all_chained_ops");
    require("@tensorflow/tfjs-backend-cpu");
    module.exports = tensorflow;`,
};

const onFirstUse = (part, own = "{}") =>
  `module.exports = new Proxy(${own}, { get: (own, name) => own[name] ?? require("./${part}.js")[name] });`;

/** Most tables never need danfo's three heavy libraries, which take a second to load. */
const STAND_INS = {
  mathjs: onFirstUse("math"),
  table: onFirstUse("table"),
  "@tensorflow/tfjs-node": onFirstUse(
    "tensorflow",
    `{ Tensor: { [Symbol.hasInstance]: (value) => typeof value?.arraySync === "function" } }`,
  ),
  "plotly.js-dist-min": "",
};

const standIns = {
  name: "stand-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, namespace }) => {
      if (namespace === "stand-in") return { path, external: true };
      return Object.hasOwn(STAND_INS, path) ? { path, namespace: "stand-in" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};

/** Returns the files that went in. */
async function bundle(part) {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: PARTS[part], resolveDir: source },
    outfile: join(target, `${part}.js`),
    bundle: true,
    platform: "node",
    target: "node20",
    // The chained operations patch the ES module build of TensorFlow, so all must share that one.
    mainFields: part === "tensorflow" ? ["module", "main"] : ["main"],
    external: ["encoding"],
    plugins: part === "index" ? [standIns] : [],
    metafile: true,
    logLevel: "error",
  });
  return Object.keys(metafile.inputs);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Gives the writers to the base class of frames and series, so that derived ones have them too. */
const withOurWriters = (text) => `import type { FrameMethods } from "../../../frames/frame-methods";
${text.replace(/^ +to(CSV|JSON|Excel)\(.*$/gm, "")}
export default interface NDframe extends FrameMethods {}
`;

/** Types from packages that users lack become open records. */
function copyTypes() {
  const openRecords = (_line, names) =>
    names.replace(/\s*(\w+)\s*,?/g, (_match, name) => `type ${name} = Record<string, any>; `);
  for (const file of readdirSync(source, { recursive: true })) {
    if (!file.endsWith(".d.ts") || file.startsWith("io") || file === "index.d.ts") continue;
    const text = readFileSync(join(source, file), "utf8");
    const own = text.replace(/^import \{(.*)\} from ["'][^.].*$/gm, openRecords);
    write(join(target, "types", file), file === join("core", "generic.d.ts") ? withOurWriters(own) : own);
  }
  const reference = readFileSync(join(root, "src/frames/danfo-types.d.ts"), "utf8");
  write(
    join(root, "dist/frames/danfo-types.d.ts"),
    reference.replaceAll("danfojs-node/dist/danfojs-base", "../danfo/types"),
  );
}

/** Some packages name their licence without shipping its text. Another package's copy supplies it. */
function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length === 0) {
    const holder = author?.name ?? author ?? `the authors of ${name}`;
    const mit = readFileSync(join(root, "LICENSE"), "utf8").replace(/^Copyright.*/m, `Copyright ${holder}`);
    texts.push(license === "MIT" ? mit : `Copyright ${holder}. The ${license} text stands in this file.`);
  }
  return `===== ${name} ${version} =====\n\n${texts.join("\n")}\n`;
}

function writeLicences(inputs) {
  const folders = new Set(inputs.map((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]));
  const licences = [...folders].filter(Boolean).map((folder) => licenceOf(resolve(root, folder)));
  write(join(target, "LICENSES.txt"), [...new Set(licences)].sort().join("\n"));
}

export default async function buildDanfo() {
  const hash = createHash("sha256");
  for (const file of [script, join(source, "../../package.json"), "src/frames/danfo-types.d.ts"]) {
    hash.update(readFileSync(resolve(root, file)));
  }
  const stamp = hash.digest("hex");
  const stampFile = join(target, "stamp");
  const built = existsSync(stampFile) && existsSync(join(root, "dist/frames/danfo-types.d.ts"));
  if (built && readFileSync(stampFile, "utf8") === stamp) return;
  writeLicences((await Promise.all(Object.keys(PARTS).map(bundle))).flat());
  copyTypes();
  write(stampFile, stamp);
}
