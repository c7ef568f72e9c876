import { kneeOf } from "../fronts/measures";
import type { FrontData, FrontPointData } from "../fronts/trace-front";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { Plan } from "../problems/variant";
import { countText } from "./cell-text";
import type { Summary } from "./display";
import { allCenters, centerLabel } from "./services";
import { problemSummary, problemText, STOPPED_BY, secondsText } from "./summaries";
import { type Column, type Table, tabulate } from "./table";

function pointColumns({ points }: FrontData): Column<FrontPointData>[] {
  const knee = points[kneeOf(points) ?? -1];
  return [
    ["against", ({ against }) => against],
    ["objective", ({ objective }) => objective],
    ["proved", ({ proved }) => proved],
    ["knee", (point) => point === knee],
  ];
}

export function frontTable(instance: InstanceData, front: FrontData): Table {
  const hardens = variantOf(front.spec).part?.(front.spec) === "hardened";
  const labels = (plan: Plan | undefined, centers: readonly number[] = []): string =>
    centers.map((center) => centerLabel(instance, plan, center)).join("; ");
  return tabulate(front.points, [
    ...pointColumns(front),
    ["centers", ({ outcome: { plan } }) => labels(plan, allCenters(instance, plan))],
    hardens && ["hardened", ({ outcome: { plan } }) => labels(plan, plan?.hardened)],
  ]);
}

export function againstText({ against }: FrontData): string {
  if (typeof against === "string") return against === "p" ? "p" : "undisrupted radius";
  return `${variantOf(against).measures} of the ${problemText(against)}`;
}

export function frontSummary(instance: InstanceData, front: FrontData): Summary {
  const { spec, points, complete, reason } = front;
  const { title, facts } = problemSummary(instance, spec);
  const proved = points.filter((point) => point.proved).length;
  const state = complete ? "complete" : `${proved} proved; not complete, ${STOPPED_BY[front.stoppedBy]}`;
  return {
    title: `Front of the ${title}`,
    facts: [
      ["objective", variantOf(spec).measures],
      ["against", againstText(front)],
      ["front", `${countText(points.length, "point")}, ${state}`],
      reason !== undefined && ["reason", reason],
      ...facts,
      ["run", secondsText(front.seconds)],
    ],
    table: points.length > 0 ? tabulate(points, pointColumns(front)) : undefined,
  };
}
