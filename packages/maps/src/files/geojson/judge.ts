/** What a line of a GeoJSON file is to the traveller, by its properties. */
import { show } from '@pq/core/internal';
import type { Way } from '../../network/lines.js';
import type { Settings } from '../../options.js';
import { wayOf } from '../../passage.js';
import {
  BOTH,
  CLOSED,
  directionsOf,
  FORWARD,
  ONEWAY,
  onewayOf,
  type Profile,
  PROFILES,
  type Tags,
} from '../../profiles.js';
import { Directions } from './directions.js';
import type { Doubts } from './doubts.js';
import { isSegment, rulesIn, segmentTags } from './overture.js';
import { classLikeKey, isOtherWay, kindOf, mergedWays, withHighway } from './properties.js';

/** A `Way` is `undefined` for a line that is closed. */
export interface Verdict {
  way: Way | undefined;
  /** What it is instead if `usesLetters` turns out to hold. */
  ifLetters?: [Way | undefined];
  /** Whether a profile has found no class in it. It is no road if `isExport` turns out to hold. */
  hasNoClass: boolean;
}

export class Judge {
  readonly directions: Directions;
  private readonly profile: Profile | undefined;
  private readonly isAllOneWay: boolean;
  private hasHighways: boolean = false;
  private hasOtherWays: boolean = false;

  constructor(
    { profile, oneway }: Settings,
    private readonly doubts: Doubts,
  ) {
    this.profile = profile && PROFILES[profile];
    this.isAllOneWay = oneway === true;
    this.directions = new Directions(oneway === true ? undefined : oneway, doubts);
  }

  /** Whether the file is an export of all OpenStreetMap's ways, and not of its roads alone. */
  get isExport(): boolean {
    return this.hasHighways && this.hasOtherWays;
  }

  /** `share` says where along the line, for properties that change on the way. */
  judge(properties: Tags, share: number): Verdict {
    const isOverture = isSegment(properties);
    const parts = isOverture
      ? [this.overtureTags(properties, share)]
      : mergedWays(properties).map(withHighway);
    const oneways = parts.map((tags) => (this.isAllOneWay ? { value: 'yes' } : this.directions.of(tags)));
    const wayWith = (values: (string | undefined)[]): Way | undefined =>
      worstOf(
        parts.map((tags, at) => this.partWay(tags, values[at], isOverture)),
        properties,
      );
    const kind = kindOf(parts[0]);
    if (kind === 'highway') this.hasHighways = true;
    else if (kind === undefined ? isOtherWay(properties) : kind !== 'route' && !isOverture)
      this.hasOtherWays = true;
    const verdict: Verdict = { way: wayWith(oneways.map(({ value }) => value)), hasNoClass: false };
    if (oneways.some(({ ifLetters }) => ifLetters))
      verdict.ifLetters = [wayWith(oneways.map(({ value, ifLetters }) => ifLetters ?? value))];
    if (this.profile && kind === undefined) {
      verdict.hasNoClass = true;
      const key = classLikeKey(properties);
      this.doubts.add(
        'noClass',
        this.profile.name,
        key ? `if ${show(key)} is their class, call it "highway"` : 'give them a "highway"',
      );
    }
    return verdict;
  }

  private overtureTags(segment: Tags, share: number): Tags {
    if (rulesIn(segment.prohibited_transitions).length > 0) this.doubts.add('turns');
    return segmentTags(segment, share, this.profile ?? PROFILES.car, () => this.doubts.add('timed'));
  }

  /** A profile judges the lines that are OpenStreetMap's ways. For the rest it only says whether `oneway` holds. */
  private partWay(given: Tags, oneway: string | undefined, isOverture: boolean): Way | undefined {
    const { profile, doubts } = this;
    const kind = kindOf(given);
    const limit = this.isAllOneWay ? FORWARD : BOTH;
    if (profile !== undefined) {
      const tags = { ...given, oneway };
      return wayOf(profile, tags, (kind ? directionsOf : onewayOf)(profile, tags) & limit);
    }
    const byCar = kind ? directionsOf(PROFILES.car, { ...given, oneway }) : BOTH;
    if (kind && byCar === CLOSED) doubts.add('notForCars', `${kind} ${show(given[kind])}`);
    else if (byCar !== BOTH && oneway === undefined)
      doubts.add('implied', show(given.junction ?? given.highway));
    const directions = isOverture
      ? byCar || BOTH
      : oneway === undefined
        ? BOTH
        : (ONEWAY.get(oneway) as number);
    return wayOf(undefined, given, directions & limit);
  }
}

/** A line that was merged from several ways is open where all are, and as slow as the slowest. */
function worstOf(ways: (Way | undefined)[], tags: Tags): Way | undefined {
  const [worst, ...others] = ways;
  if (worst === undefined) return undefined;
  for (const way of others) {
    if (way === undefined) return undefined;
    worst.directions &= way.directions;
    worst.isTunnel &&= way.isTunnel;
    worst.forwardSpeed &&= Math.min(worst.forwardSpeed, way.forwardSpeed as number);
    worst.backwardSpeed &&= Math.min(worst.backwardSpeed, way.backwardSpeed as number);
  }
  worst.tags = tags;
  return worst.directions === CLOSED ? undefined : worst;
}
