import { InputError } from "../../common/errors";
import type { Content, Request } from "../content";
import { chooseLayer } from "../files/choose-part";
import { featureContent } from "./features";

interface Feature {
  readonly geometry: unknown;
  readonly properties: Record<string, unknown>;
}

type Branch = {
  type: "root" | "folder";
  meta?: { name?: string };
  children: (Branch | (Feature & { type: "Feature" }))[];
};

/** How a placemark is drawn, which says nothing about the place. */
const STYLE = /^(style(Url|Hash)|icon(-.*)?|(stroke|fill|label)(-.*)?|visibility|sym|_gpxType)$/;

function featuresIn({ children }: Branch): Feature[] {
  return children.flatMap((child) => (child.type === "Feature" ? child : featuresIn(child)));
}

function foldersIn({ children }: Branch): (Branch & { name: string })[] {
  return children.flatMap((child) =>
    child.type === "Feature" ? [] : [{ ...child, name: child.meta?.name ?? "" }, ...foldersIn(child)],
  );
}

/** A placemark's own id only links it to others, as in "posts.1". */
function plain({ geometry, properties }: Feature): Feature {
  const fields = Object.entries(properties ?? {}).filter(([key]) => !STYLE.test(key));
  return {
    geometry,
    properties: Object.fromEntries(
      fields.map(([key, value]) => [key, typeof value === "string" ? value.trim() : value]),
    ),
  };
}

/** The placemarks of KML, or the waypoints of GPX. The option `sheet` picks a folder. */
export function placemarkContent(root: "kml" | "gpx", text: string, request: Request): Content {
  const { path, sheet, notes } = request;
  const { DOMParser } = require("@xmldom/xmldom");
  const { kmlWithFolders, gpx } = require("@tmcw/togeojson");
  let tree: Branch;
  try {
    const onError = (level: string, message: string) => {
      if (level !== "warning") throw new Error(message);
    };
    const document = new DOMParser({ onError }).parseFromString(text.trimStart(), "text/xml");
    tree = root === "kml" ? kmlWithFolders(document) : { type: "root", children: gpx(document).features };
  } catch (cause) {
    const { message, locator } = cause as Error & { locator?: { lineNumber?: number } };
    const line = locator?.lineNumber ? `, line ${locator.lineNumber}` : "";
    throw new InputError(
      `${path}${line}: invalid or truncated XML (${message.split("\n")[0].slice(0, 200)}).`,
      { cause },
    );
  }
  const folders = foldersIn(tree).filter((folder) => featuresIn(folder).length > 0);
  const chosen = sheet === undefined ? tree : chooseLayer(path, folders, sheet);
  if (
    sheet === undefined &&
    folders.filter(({ children }) => children.some(({ type }) => type === "Feature")).length > 1
  )
    notes.warn(
      path,
      `its ${folders.length} folders are read as one list. To read one, name it, as in sheet: ${JSON.stringify(folders.at(-1)?.name)}.`,
    );
  const source = sheet === undefined ? path : `${path}, folder ${JSON.stringify(chosen.meta?.name)}`;
  return featureContent(source, featuresIn(chosen).map(plain), "EPSG:4326", request);
}
