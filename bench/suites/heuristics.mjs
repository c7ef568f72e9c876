import { runCases, timeLimit } from "../support/cases.mjs";
import { instanceOf, publishedCases, TOLERANCE } from "../support/published.mjs";
import { mean } from "../support/statistics.mjs";

const SAMPLE_SIZE = 8;

/** The table of Londe et al. has 413 rows, and one unit missed is 4% on many of them: eight rows say little. */
const sampleSizeFor = (method) => (method === "brkga" ? 40 : SAMPLE_SIZE);

/** Londe et al. give their genetic algorithm 30 minutes on four threads. */
const secondsFor = (method) => (method === "brkga" ? 30 : 15);

const MLADENOVIC = "mladenovic-2003-pcenter-ts-vns";
const MOUSAVI = "mousavi-2023-flat-subspaces";
const CHAGAS = "chagas-2023-alpha-neighbor-parallel-vns";

/** Each method, its problem, its paper, and the rows of that paper's table that are its own. */
const METHODS = [
  ["tabu", "center", MLADENOVIC, /^TS-/],
  ["vns", "center", MLADENOVIC, /^VNS$/],
  ["grasp-pr", "center", "yin-2017-pcenter-grasp-pr", /^GRASP/],
  ["vwts", "center", "zhang-2020-pcenter-vwts", /^VWTS$/],
  ["plateau", "center", MOUSAVI, /^Bh-pC$/],
  ["wfls", "alphaNeighbor", "zhang-alpha-neighbor-wfls", /^WFLS$/],
  ["grasp-so", "alphaNeighbor", "sanchez-oro-2022-alpha-neighbor-grasp-so", /^GRASP/],
  ["plateau", "alphaNeighbor", MOUSAVI, /aNpC$/],
  ["parallel-vns", "alphaNeighbor", CHAGAS, /^BP-VNS$/, "alpha-neighbor"],
  ["parallel-vns", "alphaNeighborMedian", CHAGAS, /^BP-VNS$/, "alpha-neighbor-median"],
  ["wts", "nextCenter", "zhang-2022-pnext-wts", /^wts$/],
  ["brkga", "nextCenter", "londe-2021-pnext-brkga", /brkga$/],
  ["vns", "nextCenter", "ristic-2024-pnext-exact", /^vns$/],
  ["plateau", "nextCenter", MOUSAVI, /^B3$/],
  ["vns", "alphaClosest", "ristic-psecond-vns", /^vns$/],
];

/** Columns Gr and I of Table 3 of Mladenović et al., for the sample of its 40 rows. */
const CLASSICS = {
  greedy: [191, 110, 72, 62, 45, 57, 32, 40],
  interchange: [108, 92, 54, 50, 35, 33, 30, 31],
};

/** The middle row of each of `size` equal parts of a table. */
function sample(rows, size = SAMPLE_SIZE) {
  return Array.from({ length: size }, (_, part) => rows[Math.floor(((part + 0.5) * rows.length) / size)]);
}

function caseOf(method, variant, row, options) {
  const alpha = /alpha=(\d+)/.exec(row.params)?.[1];
  const size = variant === "nextCenter" ? ` n=${row.n}` : "";
  const label = `${row.instance}${size} p=${row.p} ${row.params}`.trim();
  return {
    key: `${variant} ${method} ${label}`,
    facts: { variant, method, label, value: row.value, paperSeconds: row.seconds && Number(row.seconds) },
    problem: () => instanceOf(row)[variant]({ p: row.p, ...(alpha && { alpha: Number(alpha) }) }),
    options,
  };
}

function searchCases([method, variant, paper, own, family]) {
  const isOwn = (row) =>
    own.test(row.method) && row.value !== undefined && row.variant === (family ?? row.variant);
  return sample(publishedCases(isOwn, `published/${paper}.csv`), sampleSizeFor(method)).map((row) =>
    caseOf(method, variant, row, {
      target: row.value + TOLERANCE,
      parameters: row.method === "TS-1" ? { tabuLists: 1 } : {},
    }),
  );
}

/** These end by themselves, so they have no target. */
function classicCases([method, values]) {
  const rows = publishedCases((row) => row.table === "4", `published/${MLADENOVIC}.csv`);
  return sample(rows).map((row, rank) =>
    caseOf(method, "center", { ...row, value: values[rank], seconds: "" }, {}),
  );
}

/** The papers print no value of these two greedy methods, so each stands beside the optimum of a case study. */
function caseStudy(variant, instance, label, value, pose) {
  const facts = { variant, method: "greedy", label: `${instance} ${label}`, value, paperSeconds: "" };
  return { key: `${variant} greedy`, facts, problem: () => pose(instanceOf({ instance })), options: {} };
}

const CASE_STUDIES = [
  caseStudy("allNeighbor", "sw55", "weighted p=13 r=6", 317.8, (sw55) =>
    sw55.weighted().allNeighbor({ p: 13, r: 6 }),
  ),
  caseStudy("hardening", "d150", "budget=7 failures=3", 700.2, (d150) =>
    d150.hardening({ budget: 7, failures: 3, hardeningCost: 1 }),
  ),
];

async function measure({ facts, problem, options }) {
  const { method, value } = facts;
  const threads = method === "parallel-vns" ? 2 : 1;
  const { objective, secondsToBest } = await problem().solve({
    ...options,
    method,
    threads,
    timeLimit: timeLimit(secondsFor(method)),
    quiet: true,
  });
  const excess = Math.abs(objective - value) <= TOLERANCE ? 0 : 100 * (objective / value - 1);
  return { ...facts, objective, excess, seconds: secondsToBest };
}

const cell = (value) => (typeof value === "number" ? String(Number(value.toFixed(2))) : value || "–");

function printTable(heading, rows) {
  console.log(`\n| ${heading.join(" | ")} |\n|${heading.map(() => "---|").join("")}`);
  for (const row of rows) console.log(`| ${row.map(cell).join(" | ")} |`);
}

function summarize(rows) {
  const excesses = rows.map(({ excess }) => excess);
  const reached = `${excesses.filter((excess) => excess <= 0).length} of ${rows.length}`;
  const shortfall = mean(excesses.map((excess) => Math.max(0, excess)));
  return [`\`${rows[0].variant}\``, `\`${rows[0].method}\``, reached, mean(excesses), shortfall];
}

/** Gives each heuristic a sample of its own paper's table. */
export default async function heuristics() {
  const cases = [
    ...Object.entries(CLASSICS).flatMap(classicCases),
    ...METHODS.flatMap(searchCases),
    ...CASE_STUDIES,
  ];
  const runsAlone = ({ facts }) => ["parallel-vns", "brkga"].includes(facts.method);
  const rows = [
    ...(await runCases(
      "heuristics",
      cases.filter((entry) => !runsAlone(entry)),
      measure,
      { parallel: 2 },
    )),
    ...(await runCases("heuristics-alone", cases.filter(runsAlone), measure)),
  ];
  const nameOf = ({ variant, method }) => `\`${method}\` on \`${variant}\``;
  const groups = [...new Set(rows.map(nameOf))].map((name) => rows.filter((row) => nameOf(row) === name));
  printTable(["Problem", "Method", "Reached", "Mean excess %", "Mean shortfall %"], groups.map(summarize));
  for (const group of groups) {
    console.log(`\n### ${nameOf(group[0])}`);
    printTable(
      ["Case", "Paper's value", "Ours", "Excess %", "Paper's seconds", "Our seconds"],
      group.map((row) => [row.label, row.value, row.objective, row.excess, row.paperSeconds, row.seconds]),
    );
  }
}
