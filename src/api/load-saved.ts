import { quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { FrontData } from "../fronts/trace-front";
import type { InstanceData } from "../instance/instance-data";
import { Front } from "./front";
import { Instance } from "./instance";
import { Result } from "./result";
import type { ResultData } from "./result-fields";
import { fromDocument } from "./saved/document";

function dataOf(instance: Instance | undefined): InstanceData | undefined {
  if (instance === undefined || instance instanceof Instance) return instance?.data;
  throw new InputError(`The second argument must be an instance, not ${quote(instance)}.`);
}

/**
 * Reads what `result.save()` or `result.toJSON()` gave, for tables and plots without a new solve.
 * A given instance must have the saved fingerprint. It is needed only for a matrix of over 10 million cells.
 */
export function loadResult(pathOrJson: string | object, instance?: Instance): Result {
  const saved = fromDocument<Omit<ResultData, "instance">>("result", pathOrJson, dataOf(instance));
  return new Result({ ...saved.content, instance: saved.instance });
}

/** Reads what `front.save()` or `front.toJSON()` gave, in the same way as `loadResult`. */
export function loadFront(pathOrJson: string | object, instance?: Instance): Front {
  const saved = fromDocument<FrontData>("front", pathOrJson, dataOf(instance));
  return new Front(saved.instance, saved.content);
}
