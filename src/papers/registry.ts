import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { variantOf } from "../problems/registry";
import type { Spec, VariantName } from "../problems/variant";
import type { NamedMethod, NamedMethods } from "../runtime/method";
import { albareda2010 } from "./albareda-2010-capacitated";
import { ales2018 } from "./ales-2018-pcenter-compact";
import { medalNeighbor } from "./all-neighbor-biobjective";
import { calik2013 } from "./calik-2013-pcenter-double-bound";
import { chagas2023 } from "./chagas-2023-alpha-neighbor-parallel-vns";
import { duranMateluna2023 } from "./duran-mateluna-2023-robust";
import { elloumi2004 } from "./elloumi-2004-pcenter-formulation";
import { gaar2022 } from "./gaar-2022-pcenter-projection";
import { gaar2023 } from "./gaar-2023-alpha-neighbor-exact";
import { gaarClosest } from "./gaar-alpha-closest";
import { hinojosa2023 } from "./hinojosa-2023-second-preferred";
import { londe2021 } from "./londe-2021-pnext-brkga";
import { marin2024 } from "./marin-2024-pcenter-equivalent";
import { medalHardening } from "./medal-location-hardening";
import { mladenovic2003 } from "./mladenovic-2003-pcenter-ts-vns";
import { mousavi2023 } from "./mousavi-2023-flat-subspaces";
import { ristic2024 } from "./ristic-2024-pnext-exact";
import { risticSecond } from "./ristic-psecond-vns";
import { sanchezOro2022 } from "./sanchez-oro-2022-alpha-neighbor-grasp-so";
import { TEXTBOOK_MODELS } from "./textbook-models";
import type { Bound, Offer, Paper, PaperMethod, PaperModel } from "./toolkit/paper";
import { ParameterReader } from "./toolkit/parameter-reader";
import { yin2017 } from "./yin-2017-pcenter-grasp-pr";
import { zhang2020 } from "./zhang-2020-pcenter-vwts";
import { zhang2022 } from "./zhang-2022-pnext-wts";
import { zhangNeighbor } from "./zhang-alpha-neighbor-wfls";

/** In the order in which a problem lists their methods. */
export const PAPERS: readonly Paper[] = [
  mladenovic2003,
  yin2017,
  zhang2020,
  zhangNeighbor,
  sanchezOro2022,
  chagas2023,
  zhang2022,
  londe2021,
  ristic2024,
  risticSecond,
  mousavi2023,
  medalNeighbor,
  elloumi2004,
  calik2013,
  ales2018,
  gaar2022,
  marin2024,
  gaar2023,
  gaarClosest,
  medalHardening,
  albareda2010,
  duranMateluna2023,
  hinojosa2023,
];

type Sourced<Item> = Item & { readonly source: string };

export function offersFor(variant: VariantName): Sourced<Offer>[] {
  return PAPERS.flatMap(({ source, offers }) => (offers[variant] ? { ...offers[variant], source } : []));
}

/** The heuristics come first. */
export function methodsOf(variant: VariantName): Readonly<Record<string, Sourced<PaperMethod>>> {
  const all = offersFor(variant).flatMap(({ source, methods = {} }) =>
    Object.entries(methods).map(([name, method]) => [name, { ...method, source }] as const),
  );
  return Object.fromEntries(
    all.sort(([, a], [, b]) => Number(a.kind === "exact") - Number(b.kind === "exact")),
  );
}

/** The formulations that can be relaxed and exported, by the name of their method. */
function modelsOf(variant: VariantName): Map<string, PaperModel> {
  const all = Object.entries({ ...methodsOf(variant), textbook: { model: TEXTBOOK_MODELS[variant] } });
  return new Map(all.flatMap(([name, { model }]) => (model ? [[name, model]] : [])));
}

export function modelNames({ variant }: Spec): string[] {
  return [...modelsOf(variant).keys()];
}

export function modelOf(spec: Spec, name: string): PaperModel {
  const model = modelsOf(spec.variant).get(name);
  if (model) return model;
  const names = modelNames(spec).join(", ");
  const advice = names ? `Use one of: ${names}.` : "It has none to export.";
  throw new InputError(`Unknown model ${quote(name)} for ${variantOf(spec).title}. ${advice}`);
}

export function boundsOf(variant: VariantName): Sourced<Bound>[] {
  return offersFor(variant)
    .flatMap(({ source, bounds = [] }) => bounds.map((bound) => ({ source, ...bound })))
    .sort((a, b) => (a.slowness ?? 0) - (b.slowness ?? 0));
}

function named(name: string, method: Sourced<PaperMethod>): NamedMethod {
  return {
    ...method,
    check: (instance, spec) => method.check?.(name, instance, spec),
    parameters(given, instance, spec) {
      const chosen = method.parameters?.(new ParameterReader({ ...given }), spec, instance) ?? {};
      checkKeys(`the parameters of method "${name}"`, given, Object.keys(chosen));
      return chosen;
    },
    run: (run) => method.run(run, run.parameters, name),
  };
}

/** The papers' algorithms for a variant, as `solve()` takes them. */
export function namedMethods(variant: VariantName): NamedMethods {
  return Object.fromEntries(
    Object.entries(methodsOf(variant)).map(([name, method]) => [name, named(name, method)]),
  );
}
