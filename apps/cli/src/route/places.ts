// Lists of places, as people save them: a table of positions, or GeoJSON points.
import { show } from '@pq/core/internal';
import type { Position, RoadMap } from '@pq/maps';
import { type Column, type Field, FileError, type RowReader, type Table } from '@pq/tables';
import { findColumns, isGap, positionsFor, Transcoder } from '@pq/tables/internal';
import { readTable } from '@pq/tables/node';
import { pour } from '@pq/tables/node/internal';
import { isMap } from '@pq/maps/detect/internal';
import { readable, warnOf } from '../output.js';
import { type Input, openInput } from './input.js';
import { checkListLength } from './list-limit.js';
import { DECIMAL, farFromRoad, NEAR_METRES, parsePosition } from './positions.js';

const MOST_WARNINGS = 5;
const MOST_GEOJSON_MIB = 64;

const WHOLE_POSITION = /^[[(]?-?\d+\.\d+\s*,\s*-?\d+(\.\d+)?[)\]]?$/;
const LONGITUDE = 'lon|lng|long|longitude|x';
const LATITUDE = 'lat|latitude|y';
const ENDS = {
  from: 'from|start|source|src|origin|orig|o|pickup|1',
  to: 'to|end|target|dst|dest|destination|d|dropoff|2',
};

export interface PlaceOptions {
  maxSnap?: number | undefined;
  /** Whether the latitude comes first where no heading says which is which. */
  latLon?: boolean | undefined;
  /** The column or property that names each place. */
  names?: string | undefined;
}

export interface Places {
  /** `null` for a row that has none. A list of queries has two for each row. */
  positions: (Position | null)[];
  names: string[] | undefined;
}

/** A longitude and a latitude, with headings such as `lon`, or with one of the words of `end`, such as `from_lon`. */
function columnsFor(latLon: boolean, role: string, end?: string): Column[] {
  const columnFor = (axis: string, words: string, others: string): Column => ({
    role: `${role}${axis}`,
    headings: end
      ? [RegExp(`^(${end}) ?(${words})$|^(${words}) (${end})$`)]
      : [RegExp(`^(${words})$`), RegExp(`\\b(${words})$`)],
    never: RegExp(`\\b(${others})\\b`),
    numeric: true,
  });
  const columns = [columnFor('longitude', LONGITUDE, LATITUDE), columnFor('latitude', LATITUDE, LONGITUDE)];
  return latLon ? columns.reverse() : columns;
}

/** `whole` are the columns of a table that has both numbers of a position in one cell. */
const LAYOUTS = {
  positions: (latLon: boolean): Layout => ({
    columns: columnsFor(latLon, ''),
    whole: [{ role: 'position', headings: [/^(position|location|coordinates|lon lat|lat lo?ng?)$/] }],
    advice: 'head the columns lon and lat',
  }),
  queries: (latLon: boolean): Layout => ({
    columns: [...columnsFor(latLon, 'from ', ENDS.from), ...columnsFor(latLon, 'to ', ENDS.to)],
    whole: Object.entries(ENDS).map(([role, words]) => ({ role, headings: [RegExp(`^(${words})$`)] })),
    advice: 'head the columns from_lon, from_lat, to_lon and to_lat',
  }),
};

interface Layout {
  columns: Column[];
  whole: Column[];
  advice: string;
}

/** Gathers the places, and what to say of those that have no position or are not by a road. */
class PlaceList implements Places {
  readonly positions: (Position | null)[] = [];
  readonly names: string[] | undefined;
  private readonly far: string[] = [];
  private farCount: number = 0;
  private missing: { count: number; first: string } | undefined;

  constructor(
    private readonly map: RoadMap,
    readonly options: PlaceOptions,
  ) {
    this.names = options.names === undefined ? undefined : [];
  }

  /** `where` is what a message calls its row. */
  add(position: Position | null, where: string): void {
    const { map } = this;
    const { maxSnap } = this.options;
    this.positions.push(position);
    if (position === null) return void (this.missing ??= { count: 0, first: where }).count++;
    // This refuses numbers that are not degrees. It looks only close by, where a reason may search the whole map.
    if (map.route(position, position, { maxSnap: Math.min(NEAR_METRES, maxSnap ?? Infinity) }) !== undefined)
      return;
    if (++this.farCount > MOST_WARNINGS) return;
    const reason = map.whyNoRoute(position, position, { maxSnap })?.message;
    this.far.push(`${where}: ${reason ?? farFromRoad(position, map.nearest(position).meters)}`);
  }

  warnings(): string[] {
    const { far, farCount, missing, positions } = this;
    if (missing?.count === positions.length) throw new RangeError('no row has a position');
    const others = missing && missing.count > 1 ? `, nor in ${readable(missing.count - 1)} more` : '';
    return [
      ...far,
      ...(farCount > far.length
        ? [`${readable(farCount - far.length)} more positions are far from a road`]
        : []),
      ...(missing
        ? [`there is no position in ${missing.first}${others}; the answers there are left empty`]
        : []),
    ];
  }
}

/** A cell of degrees. It has no thousands, so either mark is decimal, and a position's bracket may cling to it. */
function degreesIn(field: Field, row: string[]): number {
  const text = field
    .text(row)
    .replace(/^[[(]\s*|\s*[)\]]$/g, '')
    .replace(',', '.');
  return DECIMAL.test(text) ? Number(text) : field.number(row);
}

function readRows(
  list: PlaceList,
  map: RoadMap,
  { name, chunks }: Input,
  what: keyof typeof LAYOUTS,
): Promise<string[]> {
  const { latLon = false, names } = list.options;
  const { columns, whole, advice } = LAYOUTS[what](latLon);
  function open(table: Table): RowReader<string[]> {
    const reserved = names === undefined ? [] : findColumns(table, [names]);
    const isWhole =
      table.rows.some((row) => row.some((cell) => WHOLE_POSITION.test(cell))) &&
      !table.words.some(
        (words) => !/^(lon lat|lat lo?ng?)$/.test(words) && positionsFor([words], columns[0]).length > 0,
      );
    const fields = table.choose(isWhole ? whole : columns, reserved);
    function positionIn(row: string[], at: number): Position | null {
      const own = isWhole ? [fields[at]] : fields.slice(2 * at, 2 * at + 2);
      if (own.some(({ position }) => !row[position] || isGap(row[position]))) return null;
      if (isWhole)
        return parsePosition(
          map,
          `"${whole[at].role}"`,
          own[0].text(row),
          /^lat/i.test(`${own[0].name}`) || (latLon && !/^lon/i.test(`${own[0].name}`)),
        );
      const [first, second] = own.map((field) => degreesIn(field, row));
      return latLon ? [second, first] : [first, second];
    }
    function readRow(row: string[], line: number): void {
      for (let at = 0; at < whole.length; at++) list.add(positionIn(row, at), `line ${line}`);
      list.names?.push(row[reserved[0]] ?? '');
      checkListLength(list.positions.length / whole.length);
    }
    return { readRow, finish: () => [...table.warnings, ...list.warnings()] };
  }
  return readTable(chunks, { what, columns, advice, open }, { name });
}

interface GeoJson {
  type?: unknown;
  features?: unknown;
  geometry?: GeoJson | null;
  coordinates?: unknown;
  properties?: Record<string, unknown> | null;
  id?: unknown;
}

/** A collection, an array of features, or one feature a line. */
function featuresIn(text: string): GeoJson[] {
  let values: unknown[];
  try {
    values = [JSON.parse(text)];
  } catch (cause) {
    try {
      values = text.split(/[\n\x1e]/).flatMap((line) => (line.trim() === '' ? [] : [JSON.parse(line)])); // eslint-disable-line no-control-regex
    } catch {
      throw new RangeError(`it is not valid JSON: ${(cause as Error).message}`, { cause });
    }
  }
  return values.flatMap((value) => (value as GeoJson | null)?.features ?? value).map((each) => each ?? {});
}

function addPoints(list: PlaceList, text: string): string[] {
  const { names } = list.options;
  const features = featuresIn(text);
  const nameOf = ({ properties, id }: GeoJson): unknown =>
    properties?.[names as string] ?? (names === 'id' ? id : undefined);
  if (names !== undefined && features.every((feature) => nameOf(feature) === undefined)) {
    const known =
      Object.keys(features[0]?.properties ?? {})
        .slice(0, 12)
        .map(show)
        .join(', ') || 'none';
    throw new RangeError(`no point has the property ${show(names)}; the first has ${known}`);
  }
  features.forEach((feature, at) => {
    const { type, coordinates } = (feature.type === 'Feature' ? feature.geometry : feature) ?? {
      type: 'Point',
    };
    if (type !== 'Point' && type !== 'MultiPoint')
      throw new RangeError(
        `feature ${at + 1} is ${typeof type === 'string' ? `a ${show(type)}` : 'no GeoJSON'}; a list of places has points`,
      );
    for (const point of type === 'MultiPoint' && Array.isArray(coordinates) ? coordinates : [coordinates]) {
      const isPosition = Array.isArray(point) && typeof point[0] === 'number' && typeof point[1] === 'number';
      list.add(isPosition ? [point[0], point[1]] : null, `feature ${at + 1}`);
      const name = nameOf(feature) ?? '';
      list.names?.push(typeof name === 'string' ? name : JSON.stringify(name));
      checkListLength(list.positions.length);
    }
  });
  if (list.positions.length === 0) throw new RangeError('the file has no points');
  return list.warnings();
}

function readPoints(list: PlaceList, { name, chunks }: Input): Promise<string[]> {
  const parts: Uint8Array[] = [];
  let length = 0;
  return pour(chunks, {
    file: name,
    Fault: FileError,
    write(chunk): void {
      parts.push(new Uint8Array(chunk));
      if ((length += chunk.length) > MOST_GEOJSON_MIB * 2 ** 20)
        throw new RangeError(
          `the file is past the limit of ${MOST_GEOJSON_MIB} MiB for points; split it, or save it as CSV`,
        );
    },
    end: () =>
      addPoints(list, new TextDecoder().decode(new Transcoder().convert(Buffer.concat(parts), true))),
  });
}

/** Reads a list with a position in each row, or for `queries` two. It warns of any that is missing, or not by a road. */
export async function readPlaces(
  map: RoadMap,
  file: string,
  what: keyof typeof LAYOUTS,
  options: PlaceOptions,
): Promise<Places> {
  const input = await openInput(file);
  const list = new PlaceList(map, options);
  const isGeoJson = what === 'positions' && isMap(input.start, input.name);
  warnOf(input.name, await (isGeoJson ? readPoints(list, input) : readRows(list, map, input, what)));
  return list;
}
