// Which relations become which paths. What routes make of the paths is tested with the routes.
import { osmPbf, osmXml, range } from '@pq/testing';
import { parseContent } from '@pq/tables/internal';
import { expect, it } from 'vitest';
import { inflate } from '../src/files/inflate.js';
import { MapFeed } from '../src/files/map-feed.js';
import { settingsOf } from '../src/options.js';

//     d       e
//     |       |
// a - b - c - f - g     Each way is named for its nodes. "hb" is one-way, and "bi" is for walkers.
//     | \
//     h   i
const PLACES = {
  a: [0, 0],
  b: [1, 0],
  c: [2, 0],
  d: [1, 1],
  e: [3, 1],
  f: [3, 0],
  g: [4, 0],
  h: [1, -1],
  i: [2, -1],
};
const WAYS = {
  ab: {},
  bc: {},
  fc: {},
  db: {},
  ef: {},
  fg: {},
  hb: { oneway: 'yes' },
  bi: { highway: 'footway' },
};
const idOf = (name) => 2 ** 33 + parseInt(name, 36);
const tagsOf = (text) => Object.fromEntries(text.split(' ').map((tag) => tag.split('=')));

/** Members are written as "from via to", with commas between several. */
function relationOf([members, tags], id) {
  const named = members.split(' ').flatMap((names, i) =>
    names
      .split(',')
      .filter(Boolean)
      .map((name) => ({
        type: name.length === 1 ? 'node' : 'way',
        ref: idOf(name),
        role: ['from', 'via', 'to', 'location_hint'][i],
      })),
  );
  return { id: id + 1, members: named, tags: { type: 'restriction', ...tagsOf(tags) } };
}

function extractOf(relations, ways = Object.entries(WAYS)) {
  return {
    nodes: Object.entries(PLACES).map(([name, [x, y]]) => ({ id: idOf(name), lon: x / 1000, lat: y / 1000 })),
    ways: ways.map(([name, tags]) => ({
      id: idOf(name),
      refs: [...name].map(idOf),
      tags: { highway: 'primary', ...tags },
    })),
    relations: relations.map(relationOf),
  };
}

/** Each restriction as "no abd", and then the warnings. PBF and XML must agree. */
function read(extract, options = {}) {
  const [fromPbf, fromXml] = [osmPbf(extract), osmXml(extract)].map((file) => {
    const feed = new MapFeed('town', settingsOf(options), inflate);
    const { restrictions, warnings, list, coordinates } = parseContent(file, feed);
    const nameAt = (point) => {
      const place = [0, 1].map((axis) => 1000 * coordinates.values[2 * list.points.values[point] + axis]);
      return Object.keys(PLACES).find((name) => `${PLACES[name]}` === `${place}`);
    };
    const texts = restrictions.map(({ isOnly, path }) => {
      const heads = path.map((step) => nameAt((step >> 1) + 1 - (step & 1)));
      return `${isOnly ? 'only' : 'no'} ${nameAt((path[0] >> 1) + (path[0] & 1))}${heads.join('')}`;
    });
    return [...texts, ...warnings];
  });
  expect(fromPbf).toEqual(fromXml);
  return fromPbf;
}

const skipped = (why) => [
  expect.stringMatching(new RegExp(`^skipped 1 of 1 .*: 1 .*${why}.* \\(relation 1\\)$`)),
];
const [BROKEN, TIMED, LARGE] = ['missing', 'at times', 'past the limit'].map(skipped);
const [NO, ONLY] = ['restriction=no_left_turn', 'restriction=only_straight_on'];

it.each([
  ['ab b db', NO, ['no abd']],
  ['ab b db e', NO, ['no abd']],
  ['ab b bc', ONLY, ['only abc']],
  ['ab b ab', 'restriction=no_u_turn', ['no aba']],
  ['ab bc,fc ef', NO, ['no abcfe']],
  ['ab fc,bc ef', NO, ['no abcfe']],
  ['fg fc,bc db', ONLY, ['only gfcbd']],
  ['ab,db,bi b bc', 'restriction=no_entry', ['no abc', 'no dbc']],
  ['hb b ab,bc', 'restriction=no_exit', ['no hba', 'no hbc']],
  // The traveller could not have gone that way.
  ['ab b hb', NO, []],
  ['ab b bi', NO, []],
  ['bi b ab', ONLY, []],
  // Broken ones.
  ['ab b hb', ONLY, BROKEN],
  ['ab b bi', ONLY, BROKEN],
  ['ab b zz', NO, BROKEN],
  ['ab z db', NO, BROKEN],
  ['ab c fc', NO, BROKEN],
  ['ab fc ef', NO, BROKEN],
  ['ab  db', NO, BROKEN],
  ['ab b ', NO, BROKEN],
  ['a b db', NO, BROKEN],
  ['ab b,bc fc', NO, BROKEN],
  ['ab,hb b db', NO, BROKEN],
  ['ab b db,bc', ONLY, BROKEN],
  ['ab b db', 'restriction=yield', BROKEN],
  ['ab b db', 'note=forgotten', BROKEN],
  ['ab b db', 'restriction:conditional=no_left_turn@(Mo-Fr)', TIMED],
  ['ab b db', `${NO} hour_on=7 hour_off=9`, TIMED],
  ['ab b db', `${NO} day_on=Mo`, TIMED],
  ['ab b db', 'restriction=no_right_turn_on_red', TIMED],
  ['ab b db', `${NO} restriction:conditional=none@(Su)`, ['no abd']],
  ['ab b db', `${NO} type=route`, []],
])('by car, %s with %s', (members, tags, expected) => {
  expect(read(extractOf([[members, tags]]))).toEqual(expected);
});

it.each([
  [NO, 'car bike'],
  [`${NO} except=bicycle`, 'car'],
  [`${NO} except=psv;motorcar`, 'bike'],
  [`${NO} except=motor_vehicle`, 'bike'],
  [`${NO} except=psv`, 'car bike'],
  [`${NO} restriction:bicycle=give_way`, 'car'],
  ['restriction:motorcar=no_left_turn', 'car'],
  ['restriction:vehicle=no_left_turn', 'car bike'],
  ['restriction:bicycle=no_left_turn', 'bike'],
  ['restriction:foot=no_left_turn', 'foot'],
  ['restriction:hgv=no_left_turn', ''],
  ['restriction:hgv:conditional=no_left_turn@(Su)', ''],
  [`${NO} type=restriction:motorcar`, 'car'],
  [`${NO} type=restriction:hgv`, ''],
])('%s binds: %s', (tags, bound) => {
  for (const profile of ['car', 'bike', 'foot'])
    expect(read(extractOf([['ab b db', tags]]), { profile })).toEqual(
      bound.includes(profile) ? ['no abd'] : [],
    );
});

it('skips commands that contradict each other, and counts by cause', () => {
  const relations = [
    ['ab b db', ONLY],
    ['ab b bc', ONLY],
    ['db b bc', ONLY],
    ['db bc fc', ONLY],
    ['ab b db', `${NO} time=7-9`],
  ];
  expect(read(extractOf(relations))).toEqual([
    'only dbc',
    'only dbcf',
    expect.stringMatching(
      /^skipped 3 of 5 turn restrictions: 1 .*\(relation 5\); 2 .*\(such as relation 1\)$/,
    ),
  ]);
  expect(read(extractOf(relations), { restrictions: false })).toEqual([]);
});

it('takes the end of a long way, of one that the extract cuts, and of one that is there twice', () => {
  const ways = [
    ['gzfcb', {}],
    ['dba', {}],
    ['hb', {}],
    ['hb', {}],
  ];
  expect(read(extractOf([['gzfcb b hb', NO]], ways))).toEqual(['no cbh', expect.stringContaining('lacks 1')]);
  expect(read(extractOf([['dba b hb', NO]], ways.slice(1)))).toEqual(BROKEN);
});

it('skips one with too many members or segments', () => {
  expect(read(extractOf([[`${Array(300).fill('ab')} b db`, 'restriction=no_entry']]))).toEqual(LARGE);
  const extract = extractOf([['ab bc fc', NO]]);
  const bends = range(1000).map((id) => ({ id, lon: 0.0015, lat: id / 1e6 }));
  extract.nodes.push(...bends);
  extract.ways[1].refs.splice(1, 0, ...range(1000));
  expect(read(extract)).toEqual(LARGE);
});
