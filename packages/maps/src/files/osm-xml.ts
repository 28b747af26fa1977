import { printable, show } from '@pq/core/internal';
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Column } from '../network/column.js';
import type { Lines } from '../network/lines.js';
import type { Settings } from '../options.js';
import { Members } from './osm-restrictions.js';
import { OsmWays } from './osm-ways.js';

/** OpenStreetMap's elements nest three deep, and a few more in Overpass's output. */
const MAX_DEPTH = 16;
/** What has to be held as strings: one XML tag or comment, and all the keys and values of one element. */
const MOST_TEXT_MIB = 2;
const MOST_TEXT = MOST_TEXT_MIB * 2 ** 20;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

function numberOf({ name, attributes }: SaxesTagPlain, key: string, isId: boolean): number {
  const text = attributes[key];
  if (text === undefined) throw new RangeError(`a <${name}> has no ${key}`);
  if (DECIMAL.test(text) && (!isId || Number.isSafeInteger(+text))) return +text;
  throw new RangeError(`a <${name}> has ${key}=${show(text)}, which is not a ${isId ? 'whole ' : ''}number`);
}

/** A route needs no id of a way or a member, so a bad one refuses no file. */
function idOf(text: string | undefined): number | undefined {
  return /^-?\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/** Reads OpenStreetMap's XML, as its API, its editors and Overpass write it. */
export class OsmXmlReader {
  /** The nodes, ways and relations that have started. */
  elements: number = 0;
  private readonly parser: SaxesParser = new SaxesParser();
  private readonly ways: OsmWays;
  /** Four numbers for each node: id, longitude, latitude, and 1 for a barrier. */
  private readonly nodes: Column<Float64Array> = new Column(Float64Array);
  private depth: number = 0;
  private hasEnded: boolean = false;
  /** The open node, way or relation, unless it has been deleted. */
  private element: SaxesTagPlain | undefined;
  private lastWay: SaxesTagPlain | undefined;
  private tags: Record<string, string> = {};
  private tagsLength: number = 0;
  private readonly refs: Column<Float64Array> = new Column(Float64Array);
  private members: Members = new Members();
  /** How many characters have been written, and up to where the parser holds none of them. */
  private written: number = 0;
  private settled: number = 0;

  constructor(settings: Settings) {
    this.ways = new OsmWays(settings);
    this.parser.on('opentag', (tag) => this.open(tag));
    this.parser.on('closetag', () => this.close());
    this.parser.on('comment', () => (this.settled = this.parser.position));
    this.parser.on('doctype', (text) => {
      if (text.includes('<!ENTITY'))
        throw new RangeError('it declares XML entities, which are never expanded');
    });
    this.parser.on('error', (cause) => {
      const detail = printable(cause.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100));
      throw new RangeError(`the XML is damaged (${detail})`, { cause });
    });
  }

  get line(): number | undefined {
    return this.hasEnded ? undefined : this.parser.line;
  }

  write(text: string): void {
    const start = this.written;
    this.parser.write(text);
    this.written += text.length;
    if (this.settled >= start && text.slice(this.settled - start).trim() === '') this.settled = this.written;
    if (this.written - this.settled > MOST_TEXT)
      throw new RangeError(`one XML tag, comment or text is past the limit of ${MOST_TEXT_MIB} MiB`);
  }

  end(): Lines {
    if (this.depth > 0) throw new RangeError('the XML ends before </osm>; the file may be cut off');
    this.parser.close();
    this.hasEnded = true;
    return this.ways.end((locate) => {
      const nodes = this.nodes.take();
      for (let at = 0; at < nodes.length; at += 4)
        locate(nodes[at], nodes[at + 1], nodes[at + 2], nodes[at + 3] === 1);
    });
  }

  private open(tag: SaxesTagPlain): void {
    const { name, attributes } = tag;
    const depth = ++this.depth;
    this.settled = this.parser.position;
    if (depth <= 2) this.elements++;
    if (depth > MAX_DEPTH) throw new RangeError(`it is nested more than ${MAX_DEPTH} deep, which no map is`);
    if (depth === 1 && name !== 'osm')
      throw new RangeError(`the root element is ${show(name)}, where a map has "osm"`);
    if (depth === 2 && name === 'remark')
      this.ways.warnings.add(
        'the file has a <remark>, which Overpass adds when a query fails; roads may be missing',
      );
    if (depth === 2 && (name === 'node' || name === 'way' || name === 'relation')) {
      if (name === 'way') this.checkVersion(tag);
      if (attributes.action === 'delete' || attributes.visible === 'false') return;
      this.element = tag;
      this.tags = {};
      this.refs.length = this.tagsLength = 0;
      if (name === 'relation') this.members = new Members();
    } else if (depth === 3 && this.element !== undefined) {
      this.addChild(tag, this.element);
    }
  }

  private addChild(tag: SaxesTagPlain, parent: SaxesTagPlain): void {
    const { name, attributes } = tag;
    if (name === 'nd') {
      const id = numberOf(tag, 'ref', true);
      this.refs.push(id);
      // Overpass's `out geom` gives each position on the way.
      if (attributes.lat !== undefined) this.addNode(id, tag, false);
    } else if (name === 'tag') {
      const { k = '', v = '' } = attributes;
      // A long value is a slice that keeps its whole chunk of the file alive, until it is copied.
      this.tags[k] = v.length > 12 ? ` ${v}`.slice(1) : v;
      if ((this.tagsLength += k.length + v.length) > MOST_TEXT)
        throw new RangeError(`the tags of one <${parent.name}> are past the limit of ${MOST_TEXT_MIB} MiB`);
    } else if (name === 'member' && parent.name === 'relation') {
      const { type = '', ref, role = '' } = attributes;
      this.members.add(type, idOf(ref) ?? NaN, role);
    }
  }

  private close(): void {
    const { element, tags, ways } = this;
    this.settled = this.parser.position;
    if (--this.depth !== 1 || element === undefined) return;
    if (element.name === 'way') ways.add(idOf(element.attributes.id), tags, this.refs);
    else if (element.name === 'relation')
      ways.restrictions?.add(idOf(element.attributes.id), tags, this.members);
    else this.addNode(numberOf(element, 'id', true), element, this.tagsLength > 0 && ways.blocks(tags));
    this.element = undefined;
  }

  private addNode(id: number, tag: SaxesTagPlain, blocks: boolean): void {
    const { nodes } = this;
    nodes.push(id);
    nodes.push(numberOf(tag, 'lon', false));
    nodes.push(numberOf(tag, 'lat', false));
    nodes.push(+blocks);
  }

  private checkVersion(way: SaxesTagPlain): void {
    const { id, version } = way.attributes;
    if (id !== undefined && id === this.lastWay?.attributes.id && version !== this.lastWay.attributes.version)
      throw new RangeError(
        `way ${show(id)} is there in two versions; take one moment of a history with osmium time-filter`,
      );
    this.lastWay = way;
  }
}
