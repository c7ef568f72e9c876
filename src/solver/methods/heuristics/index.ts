import type { VariantName } from "../../../problems/variant";
import type { NamedMethods } from "../../method";

export const HEURISTICS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {};
