/** Per role, groups of usual names. A name in an earlier group wins. */
export const USUAL_NAMES = {
  id: [
    "id",
    "identifier clientid customerid siteid facilityid locationid nodeid pointid storeid cityid",
    "code",
  ],
  name: [
    "name",
    "label placename cityname sitename facilityname locationname storename customername clientname",
    "site facility client customer depot store location place node",
    "city town",
  ],
  x: ["x", "xcoord xcoordinate coordx pointx easting"],
  y: ["y", "ycoord ycoordinate coordy pointy northing"],
  lat: ["lat latitude", "latdeg latitudedeg latdd decimallatitude latitud breite breitengrad"],
  lon: ["lon lng long longitude", "londeg longitudedeg londd decimallongitude longitud lange langengrad"],
  geometry: [],
  demand: ["demand", "population pop inhabitants residents", "weight"],
  capacity: ["capacity", "cap"],
  cost: ["cost", "fixedcost openingcost sitecost"],
  open: [],
  from: ["from fromid", "origin originid source sourceid fromnode node1 u start", "client clientid customer"],
  to: [
    "to toid",
    "destination destinationid dest target targetid tonode node2 v end",
    "site siteid facility",
  ],
  distance: [
    "distance dist distancekm length",
    "time traveltime duration minutes seconds km miles",
    "weight cost value",
  ],
  oneway: ["oneway", "isoneway onewaystreet", "twoway istwoway bidirectional"],
  reverse: [],
} as const satisfies Record<string, readonly string[]>;

export type Role = keyof typeof USUAL_NAMES;

/** "Latitude (°N)" and "latitude" are the same name, as are "Fixed cost" and "fixed_cost". */
export function plainName(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize("NFD")
    .toLowerCase()
    .replace(/\(.*\)|\[.*\]|[^\p{L}\p{N}]/gu, "");
}

const known = new WeakMap<readonly string[], string[]>();

export function plainNames(header: readonly string[]): string[] {
  if (!known.has(header)) known.set(header, header.map(plainName));
  return known.get(header) as string[];
}

export function positionsOf(header: readonly string[], test: (heading: string) => boolean): number[] {
  return header.flatMap((heading, position) => (test(heading) ? [position] : []));
}

/** A wider table is a matrix, whose headings are ids. */
const MOST_HEADINGS = 500;
const HEMISPHERE = /[\s_°]([NSEW]|north|south|east|west)$|^(north|south|east|west)[\s_]/i;
const PLANAR_STEM =
  /^(coord(inate)?s?|koord(inate)?|centroid|cent(er|re)?|point|pos(ition)?|utm|gps|map|geom?|proj|loc(ation)?|grid|lv|rd|bng|os|wgs|epsg|etrs|lambert|km|m|ft|\d|\|)+$/;
const AXES = {
  lat: /latitudine|latitude?|lat|breitengrad|широта|纬度|緯度/g,
  lon: /longitudine|longitude?|long?|lng|langengrad|долгота|经度|経度|經度/g,
  x: /easting|rechtswert|x|(?<=\p{L}{2}\d*)(east|e)(?=\d*$)/gu,
  y: /northing|hochwert|y|(?<=\p{L}{2}\d*)(north|n)(?=\d*$)/gu,
};
const PARTNERS = { lat: "lon", lon: "lat", x: "y", y: "x" } as const;

/** A heading with | in place of the axis's name, in every way that fits. */
function stemsOf(heading: string, axis: keyof typeof AXES): string[] {
  const isPlanar = axis === "x" || axis === "y";
  const name = plainName(isPlanar ? heading : heading.replace(HEMISPHERE, "")).slice(0, 40);
  return [...name.matchAll(AXES[axis])]
    .map(({ 0: word, index }) => `${name.slice(0, index)}|${name.slice(index + word.length)}`)
    .filter((stem) => !isPlanar || PLANAR_STEM.test(stem));
}

/** As in "GPS Lat" beside "GPS Lon": a coordinate counts only with its partner. */
function pairedAxis(header: readonly string[], axis: keyof typeof AXES): number[] {
  const partners = new Set(header.flatMap((heading) => stemsOf(heading, PARTNERS[axis])));
  return positionsOf(header, (heading) => stemsOf(heading, axis).some((stem) => partners.has(stem)));
}

const STARTS = "from|origin|orig|source|src|start|input|client|customer|incident|von|origine|origen";
const ENDS = "to|destination|destin|dest|dst|target|end|site|facility|nach|ziel|destino";
const KINDS = "node|zone|vertex|point|taz|city|tract|stop|station|junction";
const KEYS = "id|oid|fid|vid|geoid|code|no|nr|num|index|idx|key";

function endNames(words: string, onlyWithKey: string): RegExp[] {
  return [
    new RegExp(`^((${words}|${onlyWithKey})(${KINDS})?(${KEYS})|(${KEYS}|${KINDS})(${words}))$`),
    new RegExp(`^((${words})(${KINDS})?(name)?|(${onlyWithKey})(${KINDS}|name))$`),
  ];
}

/** How GIS and routing tools name the columns of pairs, best first. */
const PAIR_NAMES = {
  from: endNames(STARTS, "o|in|demand"),
  to: endNames(ENDS, "d|near|depot|store|supply|candidate"),
  distance: [
    /^(totalcost|aggcost)$/,
    /^(?!shapelen|st[al]|end|depart|arriv).*(dist|length|time(?!stamp)|duration|minutes|seconds|kilomet|miles|meters|metres|cost|impedance)/,
    /^(shapeleng(th)?|len|mins?|secs?)$/,
  ],
};

/** The columns whose names only suggest a role. They count where no usual name is found. */
export function looselyNamed(header: readonly string[], role: Role): number[] {
  if (header.length > MOST_HEADINGS) return [];
  if (role in AXES) return pairedAxis(header, role as keyof typeof AXES);
  const names = role in PAIR_NAMES ? plainNames(header) : [];
  const groups = PAIR_NAMES[role as keyof typeof PAIR_NAMES] ?? [];
  return (
    groups.map((group) => positionsOf(names, (name) => group.test(name))).find(({ length }) => length) ?? []
  );
}

function hasWord(heading: string, pattern: RegExp): boolean {
  const words = heading
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .split(/[^\p{L}]+/u);
  return words.some((word) => pattern.test(word));
}

/** Headings that name a property of a place, and so cannot be the id of a site. */
export function namesProperty(heading: string): boolean {
  return hasWord(
    heading,
    /^(o?id|fid|objectid|geoid|rank|lat|lon|lng|latitude|longitude|coords?|utm|gps|elevation|altitude|income|year|count|stddev|pop|households)$/i,
  );
}

export function namesMeasure(heading: string): boolean {
  return hasWord(
    heading,
    /^(dist|distance|length|time|duration|minutes|mins|seconds|km|miles|meters|metres|cost|value)$/i,
  );
}
