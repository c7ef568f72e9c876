import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { least, most, range } from "../dice.mjs";

const SECONDS = 2;
const MOST_PAIRS = 4000;
export const hasCbc = !spawnSync("cbc", ["-quit"]).error;

const linear = (terms) =>
  terms.map(([factor, name]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`).join("\n") || "0 z";
const ones = (prefix, sites) => sites.map((site) => [1, `${prefix}${site}`]);

/** The names of the columns that are 1. */
function solve({ objective = [], rows, binaries }) {
  const folder = mkdtempSync(join(tmpdir(), "pcenter-fuzz-"));
  const [model, solution] = [join(folder, "model.lp"), join(folder, "solution")];
  const text = ["minimize", linear(objective), "subject to", ...rows, "binaries", ...binaries, "end"];
  writeFileSync(model, text.join("\n"));
  spawnSync("cbc", [model, "seconds", String(SECONDS), "solve", "solution", solution], {
    timeout: 3000 * SECONDS,
  });
  const [status, ...lines] = existsSync(solution) ? readFileSync(solution, "utf8").split("\n") : [""];
  rmSync(folder, { recursive: true });
  const fields = lines.map((line) => line.trim().split(/\s+/));
  return {
    status,
    chosen: new Set(fields.filter((field) => Number(field[2]) > 0.5).map((field) => field[1])),
  };
}

function coveringRows(trial, sites, near) {
  const { demand, own, hardens } = trial.variant.row(trial.parameters);
  const guards = hardens && trial.hundredths !== undefined ? sites : [];
  const rows = range(trial.clients).map((client) => {
    const self = own && sites.includes(client) ? [[own, `y${client}`]] : [];
    const plain = ones(
      "y",
      near[client].filter((site) => !own || site !== client),
    );
    const hard = guards.length > 0 ? near[client].map((site) => [demand, `h${site}`]) : [];
    return `${linear([...self, ...plain, ...hard])} >= ${demand}`;
  });
  if (!hardens) return { rows, binaries: [] };
  const price = (site, hundredths) =>
    Number((trial.cost?.steps[site] ?? 1n) * hundredths) / (Number(trial.budget) || 1);
  const prices = [
    ...sites.map((site) => [price(site, 100n), `y${site}`]),
    ...guards.map((site) => [price(site, trial.hundredths), `h${site}`]),
  ];
  rows.push(
    `${linear(prices)} <= ${trial.budget > 0n ? 1 : 0}`,
    ...guards.map((site) => `h${site} - y${site} <= 0`),
  );
  return { rows, binaries: guards.map((site) => `h${site}`) };
}

function assignmentRows(trial, sites, near, below) {
  const { costs, variant, parameters } = trial;
  const unit = Math.min(below, most(costs.flat().filter(Number.isFinite))) / 1000 || 1;
  const paid = near.map((some, client) =>
    some.map((site) => [costs[client][site] / unit, `x${client}_${site}`]),
  );
  const rows = near.flatMap((some, client) => [
    `${linear(ones(`x${client}_`, some))} = ${parameters.alpha ?? 1}`,
    ...some.map((site) => `x${client}_${site} - y${site} <= 0`),
  ]);
  if (variant.assigns === "sum") return { rows, objective: paid.flat(), binaries: [] };
  if (variant.assigns === "max") {
    return {
      rows: [...rows, ...paid.map((terms) => `${linear(terms)} - z <= 0`)],
      objective: [[1, "z"]],
      binaries: [],
    };
  }
  for (const site of sites) {
    const room = Number(trial.capacity.steps[site]);
    const clients = range(trial.clients).filter((client) => near[client].includes(site));
    const load = clients.map((client) => [
      Number(trial.demand.steps[client]) / (room || 1),
      `x${client}_${site}`,
    ]);
    rows.push(`${linear(load)} <= ${least([room, 1])}`);
  }
  return { rows, binaries: paid.flat().map(([, name]) => name) };
}

/**
 * Asks CBC for a plan with an objective below this one. The caller scores what it gives, so a mistake of CBC raises
 * no alarm. Undefined where there is no model, or CBC did not finish.
 */
export function askCbc(trial, below) {
  const { variant, open, free, costs, parameters } = trial;
  const sites = [...open, ...free];
  const near = costs.map((row) => sites.filter((site) => row[site] < below));
  if (!hasCbc || !(variant.row || (variant.assigns && near.flat().length <= MOST_PAIRS))) return undefined;
  const { rows, binaries, objective } = (variant.row ? coveringRows : assignmentRows)(
    trial,
    sites,
    near,
    below,
  );
  rows.push(...open.map((site) => `y${site} = 1`));
  if (parameters.p) rows.push(`${linear(ones("y", sites))} = ${Math.min(parameters.p, sites.length)}`);
  const { status, chosen } = solve({
    objective,
    rows,
    binaries: [...binaries, ...sites.map((site) => `y${site}`)],
  });
  if (/infeasible/i.test(status)) return [];
  if (!status.startsWith("Optimal")) return undefined;
  const having = (prefix) => sites.filter((site) => chosen.has(`${prefix}${site}`));
  const assignment =
    variant.assigns === "whole" ? near.map((_, client) => having(`x${client}_`)[0]) : undefined;
  return [{ centers: having("y"), hardened: having("h"), assignment }];
}
