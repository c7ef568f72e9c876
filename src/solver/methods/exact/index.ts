import type { VariantName } from "../../../problems/variant";
import type { NamedMethods } from "../../method";

export const EXACT_METHODS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {};
