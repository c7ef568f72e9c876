import { InputError, PCenterError } from "../../common/errors";

const pandas = (reader: string) => `Convert it in Python: pandas.${reader}(FILE).to_csv("data.csv")`;
const OGR = "Convert it with QGIS, or with GDAL: ogr2ogr data.gpkg FILE";
const UNPACK = "Unpack it first; only gzip and zip are read as they are";
const SAVE = "Open it in a spreadsheet program, and save it as .xlsx or CSV";
const OSMNX = "Make a network of it with OSMnx, and save that as GraphML";

/** Formats that are not read, by how their files start. */
const BINARY: readonly [start: RegExp, name: string, remedy: string][] = [
  [/^PAR1[^ -~]/, "a Parquet file", pandas("read_parquet")],
  [/^(ARROW1|FEA1)[^ -~]/, "a Feather or Arrow file", pandas("read_feather")],
  [
    /^\x89HDF/,
    "an HDF5 file, as are OMX matrices",
    'Save the matrix in Python: numpy.save("data.npy", matrix)',
  ],
  [/^\x80[^ -~][\x95(\]}c]/, "a Python pickle", pandas("read_pickle")],
  [/^(RD[AX][23]\n)?X\n[^ -~]{4}/, "R's own format", 'Write it in R: write.csv(data, "data.csv")'],
  [/^<stata_dta>/, "a Stata file", pandas("read_stata")],
  [/^\$FL[23]@/, "an SPSS file", pandas("read_spss")],
  [/^MATLAB \d\.\d MAT/, "a MATLAB file", 'Write it in MATLAB: writematrix(data, "data.csv")'],
  [/^fgb[^ -~]fgb/, "a FlatGeobuf file", OGR],
  [/^.{4,8}OSMHeader/s, "an OpenStreetMap extract", OSMNX],
  [/^%PDF-/, "a PDF", "Get its table as CSV or .xlsx"],
  [/^(7z\xbc\xaf|Rar![^ -~]|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/, "an archive", UNPACK],
];
const XML_ROOTS: readonly [root: RegExp, name: string, remedy: string][] = [
  [/^(html|table|head|meta|body|div|style)$/i, "an HTML page, whatever its name says", SAVE],
  [/^Workbook$/, "a workbook in the XML of Excel 2003", SAVE],
  [/^osm$/, "OpenStreetMap XML", OSMNX],
  [
    /^gexf$/,
    "a GEXF graph",
    'Convert it in Python: networkx.write_graphml(networkx.read_gexf(FILE), "data.graphml")',
  ],
  [/^FeatureCollection$/, "GML", OGR],
  [/./, "XML, but not KML, GPX or GraphML", "Export its table as CSV"],
];

export function notRead(path: string, name: string, remedy = OGR): InputError {
  return new InputError(`${path} is ${name}, which pcenter does not read. ${remedy}.`);
}

function refuse(path: string, formats: typeof BINARY, start: string): void {
  const format = formats.find(([pattern]) => pattern.test(start));
  if (format) throw notRead(path, format[1], format[2]);
}

/** Names a known format that is not read, with the way to convert it. */
export function refuseBinary(path: string, bytes: Buffer): void {
  refuse(path, BINARY, bytes.toString("latin1", 0, 40));
}

/** The kind of XML that a text is, if it is XML. Any other kind is refused, as is any that defines entities. */
export function xmlKind(path: string, text: Buffer): "kml" | "gpx" | "graphml" | undefined {
  const start = text.toString("latin1", 0, 1 << 16);
  if (
    !/^\s*<(\?xml|!--|!doctype|(\w+:)?(kml|gpx|graphml|html|table|head|meta|osm|Workbook)[\s>])/i.test(start)
  )
    return undefined;
  if (text.includes("<!ENTITY"))
    throw new InputError(`${path} defines XML entities, which are never expanded. Remove its DOCTYPE.`);
  const root = /<(?:\w+:)?([a-z][\w.-]*)/i.exec(start.replace(/<!--.*?(-->|$)/gs, ""))?.[1] ?? "?";
  if (root === "kml" || root === "gpx" || root === "graphml") return root;
  refuse(path, XML_ROOTS, root);
  return undefined;
}

/** Turns a library's complaint into an error about the file. */
export function orDamaged<Value>(path: string, kind: string, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof PCenterError) throw cause;
    const reason = cause instanceof Error ? cause.message : cause;
    throw new InputError(`${path} is damaged, truncated, encrypted or not ${kind}: ${reason}.`, { cause });
  }
}
