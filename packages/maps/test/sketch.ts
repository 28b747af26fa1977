// Small maps at the equator, on a grid whose step is a thousandth of a degree.
import { RoadMap } from '../src/index.js';
import { contentsOf } from '../src/road-map.js';
import { geometryBytes } from '../src/stored.js';

export const STEP = (Math.PI * 6_371_008.8) / 180_000;

export const at = (x, y): [number, number] => [x / 1000, y / 1000];

/** A feature through places written as "0,0 1,0". */
export function line(places: string, properties = {}) {
  const coordinates = places.split(' ').map((place) => at(+place.split(',')[0], +place.split(',')[1]));
  return { type: 'Feature', properties, geometry: { type: 'LineString', coordinates } };
}

export const collection = (...features) => ({ type: 'FeatureCollection', features });

export const mapOf = (features, options?) => RoadMap.fromGeoJSON(collection(...features), options);

/** All that a map knows of its roads, as bytes. */
export const geometryOf = (map) => geometryBytes(contentsOf(map).network);

/** A route's cost in steps, to three decimals, or undefined. */
export function steps(map, from, to) {
  const route = map.route(from, to);
  return route && +(route.properties.cost / STEP).toFixed(3);
}

/** Positions as "0,0 1,0". */
export const placesOf = (positions) =>
  positions
    .map((position) => position.map((degrees) => +(1000 * degrees).toFixed(4) + 0).join(','))
    .join(' ');

const ID = 2 ** 33;
const node = (id, x, y, tags?) => ({ id: ID + id, lon: x / 1000, lat: y / 1000, tags });
const way = (id, refs, tags) => ({ id, refs: refs.map((ref) => ID + ref), tags });

/** A block of 2 by 1, whose south side is one-way to the east, with a footway across it and a house inside. */
export const VILLAGE = {
  nodes: [
    node(1, -1, -1),
    node(2, 0, -1, { highway: 'crossing' }),
    node(3, 1, -1),
    node(4, 1, 0),
    node(5, 0, 0),
    node(6, -1, 0),
    node(7, 0.5, -0.5, { amenity: 'café' }),
  ],
  ways: [
    way(1, [1, 2, 3], { highway: 'residential', oneway: 'yes', name: 'Süd & <Ost>' }),
    way(2, [3, 4, 5, 6, 1], { highway: 'residential' }),
    way(3, [2, 5], { highway: 'footway' }),
    way(4, [7, 4, 5, 7], { building: 'yes' }),
  ],
};

const primary = { highway: 'primary' };

/** From the west, the left turn to the north is forbidden. The way there is round the block to the south-east. */
export const CROSSROADS = {
  nodes: [node(1, -1, 0), node(2, 0, 0), node(3, 0, 1), node(4, 1, 0), node(5, 1, -1), node(6, 0, -1)],
  ways: [
    way(1, [1, 2], primary),
    way(2, [2, 3], primary),
    way(3, [2, 4, 5], primary),
    way(4, [5, 6, 2], primary),
  ],
  relations: [
    {
      id: 1,
      members: [
        { type: 'way', ref: 1, role: 'from' },
        { type: 'node', ref: ID + 2, role: 'via' },
        { type: 'way', ref: 2, role: 'to' },
      ],
      tags: { type: 'restriction', restriction: 'no_left_turn' },
    },
  ],
};
