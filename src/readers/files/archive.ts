import { InputError } from "../../common/errors";
import { chooseLayer } from "./choose-part";
import { notRead, orDamaged } from "./foreign";
import { checkDeclaredSize, isZip, unzip, zipEntries } from "./zip";

/** What an archive may hold, best first. Others are documents about it. */
const KINDS = [/\.(shp|gpkg|kml|geojson|graphml)$/i, /\.(csv|tsv|npy|gr|tsp)$/i, /\.(json|txt|dat)$/i];

/** One file of an archive, and those with the same name and another ending. */
export interface ArchivedFile {
  /** As messages name it. */
  readonly source: string;
  readonly bytes: Buffer;
  readonly companion: (ending: string) => Buffer | undefined;
  /** Whether the option `sheet` was used up in choosing it. */
  readonly isChosen: boolean;
}

/** The data file in a zip that is no workbook: a zipped shapefile, KMZ, NPZ or table. */
export function archiveMember(
  path: string,
  zip: Buffer,
  sheet: string | number | undefined,
): ArchivedFile | undefined {
  if (!isZip(zip)) return undefined;
  const entries = orDamaged(path, "a workbook or zip file", () => zipEntries(zip)).filter(
    ({ name }) => !/(^|\/)(__MACOSX\/|\._)/.test(name),
  );
  if (
    entries.length === 0 ||
    entries.some(({ name }) => /^(\[Content_Types\]\.xml|mimetype|content\.xml|xl\/|Index\/)/.test(name))
  )
    return undefined;
  if (entries.some(({ name }) => /\.gdbtable$/i.test(name))) throw notRead(path, "a File Geodatabase");
  const stemOf = (name: string) => name.replace(/\.[^./]*$/, "");
  const layers = KINDS.flatMap((kind, rank) =>
    entries
      .filter(({ name }) => kind.test(name))
      .map((entry) => ({ name: stemOf(entry.name).replace(/.*\//, ""), entry, rank })),
  );
  if (layers.length === 0)
    throw new InputError(`${path} is a damaged workbook, or a zip file with no table or map in it.`);
  const isChosen = layers.length > 1 || /\.shp$/i.test(layers[0].entry.name);
  const { entry } = chooseLayer(
    path,
    layers,
    isChosen ? sheet : undefined,
    ({ rank }) => rank === layers[0].rank,
  );
  const family = entries.filter(({ name }) => stemOf(name) === stemOf(entry.name));
  const spare = checkDeclaredSize(path, family);
  const read = (name: string) => {
    const found = family.find((other) => other.name.toLowerCase() === name.toLowerCase());
    return found && orDamaged(path, "a zip file", () => unzip(zip, found, spare));
  };
  return {
    source: `${path}, ${entry.name.replace(/.*\//, "")}`,
    bytes: read(entry.name) as Buffer,
    companion: (ending) => read(`${stemOf(entry.name)}.${ending}`),
    isChosen,
  };
}
