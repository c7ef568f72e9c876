import { listSome, quote } from "../../common/checks";
import { InputError } from "../../common/errors";

type Choice = string | number | undefined;

/** The part of a file that the option `sheet` names, or else the only one that `candidates` leaves. */
export function choosePart<Part extends { readonly name: string }>(
  path: string,
  noun: "sheet" | "layer",
  parts: readonly Part[],
  choice: Choice,
  candidates: () => readonly Part[],
): Part {
  const names = (some: readonly Part[]) => listSome(some.map(({ name }) => quote(name))) || "none";
  if (choice !== undefined) {
    const isNamed = ({ name }: Part) => name.trim().toLowerCase() === String(choice).trim().toLowerCase();
    const part = typeof choice === "number" ? parts[choice - 1] : parts.find(isNamed);
    if (part) return part;
    throw new InputError(`${path} has no ${noun} ${quote(choice)}. Its ${noun}s: ${names(parts)}.`);
  }
  const rivals = candidates();
  if (rivals.length === 1) return rivals[0];
  if (rivals.length === 0) throw new InputError(`${path} is empty.`);
  throw new InputError(
    `${path} has the ${noun}s ${names(rivals)}. Choose one, as in sheet: ${quote(rivals[0].name)}.`,
  );
}

/** Of a map file or an archive. Without a choice, the layers that `isMain` come first. */
export function chooseLayer<Layer extends { readonly name: string }>(
  path: string,
  layers: readonly Layer[],
  choice: Choice,
  isMain: (layer: Layer) => boolean = () => true,
): Layer {
  return choosePart(path, "layer", layers, choice, () =>
    layers.some(isMain) ? layers.filter(isMain) : layers,
  );
}
