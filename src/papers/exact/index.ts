import type { VariantName } from "../../problems/variant";
import type { NamedMethods } from "../../runtime/method";
import { CONSTRAINED_METHODS } from "../constrained";
import { asNamedMethod } from "../toolkit/exact/exact-method";
import { CATALOGUE } from "./catalogue";

const catalogued = Object.entries(CATALOGUE).map(([variant, methods]) => [
  variant,
  Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, asNamedMethod(name, method)])),
]);

export const EXACT_METHODS: Readonly<Partial<Record<VariantName, NamedMethods>>> = {
  ...Object.fromEntries(catalogued),
  ...CONSTRAINED_METHODS,
};
