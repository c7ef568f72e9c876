import { checkKeys, quote } from "../../common/checks";
import { InputError } from "../../common/errors";

/** What to draw under a map. */
export interface MapOptions {
  /** `"streets"` for OpenStreetMap, or a tile address with {z}, {x} and {y}. Showing it needs a network. */
  basemap?: string;
  /** The credit that the tiles' provider asks for. Default: OpenStreetMap's, or else the name of the host. */
  attribution?: string;
  /** GeoJSON or its path, such as districts or a coast. It is stored in the figure. */
  background?: string | object;
}

export function checkMapOptions<Options extends MapOptions>(
  call: string,
  options: Options,
  others: readonly string[] = [],
): Options {
  checkKeys(call, options, [...others, "basemap", "attribution", "background"]);
  const { attribution, basemap } = options;
  if (attribution === undefined) return options;
  if (typeof attribution !== "string")
    throw new InputError(`attribution must be text, not ${quote(attribution)}.`);
  if (basemap === undefined)
    throw new InputError("attribution credits the tiles of a basemap, and none is given.");
  return options;
}
