/** The PrimitiveBlock of OpenStreetMap's osmformat.proto. */
import { Column } from '../network/column.js';
import { isDegrees } from '../position.js';
import { NODE_KEYS, type Tags, WAY_KEYS } from '../profiles.js';
import { MessageReader } from './message-reader.js';
import { isRestriction, MAX_MEMBERS, Members, type OsmRestrictions } from './osm-restrictions.js';
import type { Locate, OsmWays } from './osm-ways.js';

const BLOCK = { strings: 1, group: 2, granularity: 17, latOffset: 19, lonOffset: 20 };
const GROUP = { node: 1, dense: 2, way: 3, relation: 4 };
const NODE = { id: 1, keys: 2, values: 3, lat: 8, lon: 9 };
const DENSE = { ids: 1, lats: 8, lons: 9, keysAndValues: 10 };
const WAY = { id: 1, keys: 2, values: 3, refs: 8, lats: 9, lons: 10 };
const RELATION = { id: 1, keys: 2, values: 3, roles: 8, members: 9, types: 10 };
const MEMBER_TYPES = ['node', 'way', 'relation'];
const TYPE_KEY: ReadonlySet<string> = new Set(['type']);
/** These bound the strings that are held at once. */
const MAX_TAGS = 2 ** 16;
const MAX_STRINGS = 2 ** 17;
const NANODEGREES = 1e9;

/** Reads blocks, one at a time, with the same scratch space. */
export class BlockReader {
  private reader: MessageReader = new MessageReader(new Uint8Array(0));
  /** Where each string starts and ends. Few are needed, so each is decoded when it first is. */
  private readonly stringSpans: Column<Int32Array> = new Column(Int32Array);
  private strings: Map<number, string> = new Map();
  private readonly decoder: InstanceType<typeof TextDecoder> = new TextDecoder();
  private granularity: number = 0;
  private latOffset: number = 0;
  private lonOffset: number = 0;
  private readonly ids: Column<Float64Array> = new Column(Float64Array);
  private readonly lats: Column<Float64Array> = new Column(Float64Array);
  private readonly lons: Column<Float64Array> = new Column(Float64Array);
  private readonly keys: Column<Float64Array> = new Column(Float64Array);
  private readonly values: Column<Float64Array> = new Column(Float64Array);

  constructor(private readonly ways: OsmWays) {}

  /** Hands over a block's ways and relations, and says whether it also has positions. */
  readWays(block: Uint8Array): boolean {
    let hasPositions = false;
    this.forEachElement(block, (kind, end) => {
      if (kind === GROUP.way) {
        const id = this.readWay(end);
        if (this.hasKey(WAY_KEYS)) this.ways.add(id, this.tags(), this.ids);
      } else if (kind === GROUP.relation && this.ways.restrictions !== undefined) {
        this.readRelation(end, this.ways.restrictions);
      }
      hasPositions ||= kind < GROUP.way || this.lats.length > 0;
    });
    return hasPositions;
  }

  readPositions(block: Uint8Array, locate: Locate): void {
    this.forEachElement(block, (kind, end) => {
      if (kind === GROUP.node) this.readNode(end, locate);
      else if (kind === GROUP.dense) this.readDenseNodes(end, locate);
      else if (kind === GROUP.way) this.readWayPositions(end, locate);
    });
  }

  private forEachElement(block: Uint8Array, visit: (kind: number, end: number) => void): void {
    const reader = (this.reader = new MessageReader(block));
    const groups = this.readOutline();
    for (let at = 0; at < groups.length; at += 2) {
      reader.pos = groups[at];
      for (let kind; (kind = reader.field(groups[at + 1]));) {
        if (kind > GROUP.relation) continue;
        const end = reader.enter(groups[at + 1]);
        this.ids.length = this.lats.length = this.lons.length = this.keys.length = this.values.length = 0;
        visit(kind, end);
        reader.pos = end;
      }
    }
  }

  /** Reads what the groups depend on, which may follow them, and returns where each starts and ends. */
  private readOutline(): Int32Array {
    const { reader, stringSpans } = this;
    const groups = new Column(Int32Array);
    function addSpan(spans: Column<Int32Array>, end: number): void {
      const valueEnd = reader.enter(end);
      spans.push(reader.pos);
      spans.push((reader.pos = valueEnd));
    }
    this.strings = new Map();
    this.granularity = 100;
    this.latOffset = this.lonOffset = stringSpans.length = 0;
    for (let field; (field = reader.field(reader.length));) {
      if (field === BLOCK.group) addSpan(groups, reader.length);
      else if (field === BLOCK.granularity) this.granularity = reader.integer();
      else if (field === BLOCK.latOffset) this.latOffset = reader.integer();
      else if (field === BLOCK.lonOffset) this.lonOffset = reader.integer();
      else if (field === BLOCK.strings) {
        const end = reader.enter(reader.length);
        for (let inner; (inner = reader.field(end));) if (inner === 1) addSpan(stringSpans, end);
      }
    }
    if (this.granularity <= 0) throw new Error(`its granularity is ${this.granularity}`);
    return groups.take();
  }

  /** Returns its id. */
  private readWay(end: number): number | undefined {
    const { reader, ids, lats, lons } = this;
    let id: number | undefined;
    for (let field; (field = reader.field(end));) {
      if (field === WAY.id) id = reader.integer();
      else if (field === WAY.keys) reader.integers(end, this.keys);
      else if (field === WAY.values) reader.integers(end, this.values);
      else if (field === WAY.refs) reader.deltas(end, ids);
      else if (field === WAY.lats) reader.deltas(end, lats);
      else if (field === WAY.lons) reader.deltas(end, lons);
    }
    if (lats.length + lons.length > 0) this.checkColumns();
    return id;
  }

  /** Most relations are routes and borders, with many members, so the tags are read first. */
  private readRelation(end: number, restrictions: OsmRestrictions): void {
    const { reader, ids } = this;
    const start = reader.pos;
    for (let field; (field = reader.field(end));) {
      if (field === RELATION.keys) reader.integers(end, this.keys);
      else if (field === RELATION.values) reader.integers(end, this.values);
    }
    const tags = this.hasKey(TYPE_KEY) ? this.tags() : {};
    if (!isRestriction(tags.type)) return;

    const [roles, types] = [new Column(Float64Array), new Column(Float64Array)];
    let id: number | undefined;
    reader.pos = start;
    for (let field; (field = reader.field(end));) {
      if (field === RELATION.id) id = reader.integer();
      else if (field === RELATION.roles) reader.integers(end, roles);
      else if (field === RELATION.members) reader.deltas(end, ids);
      else if (field === RELATION.types) reader.integers(end, types);
    }
    if (roles.length !== ids.length || types.length !== ids.length)
      throw new Error(`${ids.length} members have ${roles.length} roles and ${types.length} types`);
    const members = new Members();
    for (let i = 0; i < ids.length && i <= MAX_MEMBERS; i++)
      members.add(MEMBER_TYPES[types.values[i]], ids.values[i], this.string(roles.values[i]));
    restrictions.add(id, tags, members);
  }

  /** With the feature LocationsOnWays. A position out of range stands for a node that the writer lacked. */
  private readWayPositions(end: number, locate: Locate): void {
    this.readWay(end);
    for (let i = 0; i < this.lats.length; i++) {
      const longitude = this.longitude(this.lons.values[i]);
      const latitude = this.latitude(this.lats.values[i]);
      if (isDegrees(longitude, latitude)) locate(this.ids.values[i], longitude, latitude, false);
    }
  }

  private readNode(end: number, locate: Locate): void {
    const { reader } = this;
    let [id, lat, lon] = [NaN, NaN, NaN];
    for (let field; (field = reader.field(end));) {
      if (field === NODE.id) id = reader.zigzag();
      else if (field === NODE.lat) lat = reader.zigzag();
      else if (field === NODE.lon) lon = reader.zigzag();
      else if (field === NODE.keys) reader.integers(end, this.keys);
      else if (field === NODE.values) reader.integers(end, this.values);
    }
    if (Number.isNaN(id + lat + lon)) throw new Error('a node lacks its id or its position');
    locate(id, this.longitude(lon), this.latitude(lat), this.blocks());
  }

  private readDenseNodes(end: number, locate: Locate): void {
    const { reader, ids, lats, lons, keys, values } = this;
    // Each node's keys and values by turns, and then a 0. Empty if no node has any.
    const tags = new Column(Float64Array);
    for (let field; (field = reader.field(end));) {
      if (field === DENSE.ids) reader.deltas(end, ids);
      else if (field === DENSE.lats) reader.deltas(end, lats);
      else if (field === DENSE.lons) reader.deltas(end, lons);
      else if (field === DENSE.keysAndValues) reader.integers(end, tags);
    }
    this.checkColumns();
    for (let i = 0, at = 0; i < ids.length; i++, at++) {
      keys.length = values.length = 0;
      for (; at < tags.length && tags.values[at] !== 0; at += 2) {
        keys.push(tags.values[at]);
        if (at + 1 < tags.length) values.push(tags.values[at + 1]);
      }
      locate(ids.values[i], this.longitude(lons.values[i]), this.latitude(lats.values[i]), this.blocks());
    }
  }

  private checkColumns(): void {
    const { ids, lats, lons } = this;
    if (lats.length !== ids.length || lons.length !== ids.length)
      throw new Error(`${ids.length} nodes have ${lats.length} latitudes and ${lons.length} longitudes`);
  }

  /** Dividing, unlike multiplying by 1e-9, gives the very number that the XML's decimal does. */
  private longitude(units: number): number {
    return (this.lonOffset + this.granularity * units) / NANODEGREES;
  }

  private latitude(units: number): number {
    return (this.latOffset + this.granularity * units) / NANODEGREES;
  }

  private blocks(): boolean {
    return this.hasKey(NODE_KEYS) && this.ways.blocks(this.tags());
  }

  private hasKey(wanted: ReadonlySet<string>): boolean {
    const { keys, values } = this;
    if (keys.length !== values.length) throw new Error(`${keys.length} keys have ${values.length} values`);
    if (keys.length > MAX_TAGS) throw new RangeError(`${keys.length} tags are past the limit of ${MAX_TAGS}`);
    for (let i = 0; i < keys.length; i++) if (wanted.has(this.string(keys.values[i]))) return true;
    return false;
  }

  private tags(): Tags {
    const { keys, values } = this;
    const tags: Record<string, string> = {};
    for (let i = 0; i < keys.length; i++) tags[this.string(keys.values[i])] = this.string(values.values[i]);
    return tags;
  }

  private string(index: number): string {
    let text = this.strings.get(index);
    if (text === undefined) {
      const { length, values } = this.stringSpans;
      if (2 * index >= length) throw new Error(`a tag or a role names string ${index}, of ${length / 2}`);
      text = this.decoder.decode(this.reader.buf.subarray(values[2 * index], values[2 * index + 1]));
      if (this.strings.size === MAX_STRINGS) this.strings.clear();
      this.strings.set(index, text);
    }
    return text;
  }
}
