import { osmPbf, osmXml } from '@pq/testing';
import { expect, it } from 'vitest';
import { parseMap } from '../src/index.js';
import { directionsOf, PROFILE_NAMES, PROFILES } from '../src/profiles.js';
import { at, steps } from './sketch.js';

const tagsOf = (text) => Object.fromEntries(text.split(' ').map((tag) => tag.split('=')));

// By car, by bike and on foot.
it.each([
  ['highway=residential', '↔↔↔'],
  ['highway=residential oneway=yes', '→→↔'],
  ['highway=residential oneway=true', '→→↔'],
  ['highway=residential oneway=1', '→→↔'],
  ['highway=residential oneway=-1', '←←↔'],
  ['highway=residential oneway=reversible', '··↔'],
  ['highway=residential oneway=yes oneway:bicycle=no', '→↔↔'],
  ['highway=residential oneway=yes cycleway=opposite_lane', '→↔↔'],
  ['highway=residential oneway=yes bicycle:backward=yes', '→↔↔'],
  ['highway=residential vehicle:forward=no', '←←↔'],
  ['highway=primary junction=roundabout', '→→↔'],
  ['highway=primary junction=roundabout oneway=no', '↔↔↔'],
  ['highway=motorway', '→··'],
  ['highway=motorway oneway=no', '↔··'],
  ['highway=trunk motorroad=yes', '↔··'],
  ['highway=footway', '··↔'],
  ['highway=footway access=yes', '··↔'],
  ['highway=footway bicycle=yes', '·↔↔'],
  ['highway=cycleway foot=no', '·↔·'],
  ['highway=steps oneway:foot=yes', '··→'],
  ['highway=pedestrian motor_vehicle=destination', '↔·↔'],
  ['highway=track tracktype=grade5', '·↔↔'],
  ['highway=service access=private', '···'],
  ['highway=service access=no motorcar=yes', '↔··'],
  ['highway=service access=yes vehicle=no bicycle=designated', '·↔↔'],
  ['highway=service access=no motor_vehicle=unknown', '···'],
  ['highway=service motor_vehicle=agricultural;forestry', '·↔↔'],
  ['highway=service access=delivery;destination', '↔↔↔'],
  ['highway=construction access=yes', '···'],
  ['highway=constructor', '···'],
  ['route=ferry', '↔↔↔'],
  ['route=ferry foot=yes', '·↔↔'],
  ['route=ferry foot=yes motor_vehicle=yes', '↔↔↔'],
  ['route=ferry foot=yes hgv=yes', '↔↔↔'],
  ['route=bus', '···'],
  // Values that name a traveller, and unknown ones.
  ['highway=service access=psv', '·↔↔'],
  ['highway=primary motor_vehicle=bus', '·↔↔'],
  ['highway=primary access=no motor_vehicle=motorcar', '↔··'],
  ['highway=primary access=bus;destination', '↔↔↔'],
  ['highway=primary access=whatever oneway=whatever', '↔↔↔'],
  ['highway=primary bicycle=use_sidepath', '↔·↔'],
  // Classes that a tag or a lane opens, and those that nothing does.
  ['highway=cycleway motor_vehicle=designated', '↔↔↔'],
  ['highway=steps vehicle=yes', '·↔↔'],
  ['highway=proposed motorcar=yes foot=yes', '···'],
  ['highway=trunk motorroad=yes sidewalk=left', '↔·↔'],
  ['highway=trunk motorroad=yes cycleway:right=track', '↔↔·'],
  ['highway=trunk motorroad=yes sidewalk=left foot=no', '↔··'],
  ['highway=unclassified tracktype=grade5', '↔↔↔'],
  ['highway=service area=yes', '·↔↔'],
  ['railway=platform', '··↔'],
  ['man_made=pier', '··↔'],
  ['man_made=pier access=private', '···'],
  ['railway=rail foot=yes', '···'],
  // What is impassable, or too small.
  ['highway=primary smoothness=impassable motorcar=yes', '··↔'],
  ['highway=primary impassable=yes', '···'],
  ['highway=primary maxheight=1', '·↔↔'],
  ['highway=primary maxheight=2 maxwidth=2 maxweight=2', '↔↔↔'],
  ['highway=primary maxheight=default width=narrow', '↔↔↔'],
  [`highway=primary width=6'2"`, '·↔↔'],
  [`highway=primary width=6'3"`, '↔↔↔'],
  ['highway=primary maxweight=1500kg', '·↔↔'],
  // One direction.
  ['highway=primary oneway:vehicle=yes', '→→↔'],
  ['highway=primary oneway=yes oneway:motor_vehicle=no', '↔→↔'],
  ['highway=primary access=no access:forward=yes', '→→→'],
  ['highway=primary access:forward=no motorcar=yes', '↔←←'],
  ['highway=primary motorcar=no access:forward=yes', '·↔↔'],
  ['highway=pedestrian vehicle:backward=yes', '←←↔'],
  ['highway=primary oneway=yes cycleway:left:oneway=no', '→↔↔'],
  ['highway=primary oneway=yes cycleway:left:oneway=-1', '→↔↔'],
  ['highway=primary oneway=yes cycleway:right:oneway=yes', '→→↔'],
  ['highway=primary oneway=-1 bicycle:forward=yes', '←↔↔'],
  ['highway=primary oneway:bicycle=yes cycleway=opposite', '↔→↔'],
])('%s: %s', (text, expected) => {
  expect(PROFILE_NAMES.map((name) => '·→←↔'[directionsOf(PROFILES[name], tagsOf(text))]).join('')).toBe(
    expected,
  );
});

/** A street of 2 steps with a tagged node in its middle, and a way round of 4. */
function street(text, moreWays = []) {
  const places = [
    [0, 0],
    [1, 0],
    [2, 0],
    [2, 1],
    [0, 1],
    [1, -1],
  ];
  const nodes = places.map(([x, y], id) => ({
    id,
    lon: x / 1000,
    lat: y / 1000,
    tags: id === 1 ? tagsOf(text) : {},
  }));
  const ways = [[0, 1, 2], [2, 3, 4, 0], ...moreWays].map((refs, id) => ({
    id,
    refs,
    tags: { highway: 'service' },
  }));
  return { nodes, ways };
}

it.each([
  ['barrier=bollard', [4, 2, 2]],
  ['barrier=bollard motor_vehicle=yes', [2, 2, 2]],
  ['barrier=stile', [4, 4, 2]],
  ['barrier=gate', [2, 2, 2]],
  ['barrier=gate locked=yes', [4, 4, 4]],
  ['barrier=gate access=private foot=yes', [4, 4, 2]],
  ...['chain', 'log', 'debris', 'yes', 'whatever', 'kerb kerb=raised'].map((kind) => [
    `barrier=${kind}`,
    [4, 2, 2],
  ]),
  ['barrier=kerb kerb=lowered', [2, 2, 2]],
  ['barrier=kerb highway=crossing', [2, 2, 2]],
  ['barrier=bollard bollard=rising', [2, 2, 2]],
  ['barrier=height_restrictor maxheight=3', [2, 2, 2]],
  ['barrier=height_restrictor maxheight=1.5 access=yes', [4, 2, 2]],
  ['highway=crossing bicycle=no', [2, 2, 2]],
  ['motorcar=no', [4, 2, 2]],
  ['access=no', [4, 4, 4]],
  ['access=whatever', [2, 2, 2]],
])('past a node with %s, the routes are %j steps', (text, expected) => {
  for (const file of [osmXml(street(text)), osmPbf(street(text)), osmPbf(street(text), { dense: false })]) {
    expect(PROFILE_NAMES.map((profile) => steps(parseMap(file, { profile }), at(0, 0), at(2, 0)))).toEqual(
      expected,
    );
  }
});

it('a barrier can be driven up to from both sides, and closes nothing at a junction', () => {
  expect(steps(parseMap(osmXml(street('barrier=bollard'))), at(0.9, 0), at(1.1, 0))).toBe(5.8);
  expect(steps(parseMap(osmXml(street('barrier=bollard', [[1, 5]]))), at(0, 0), at(2, 0))).toBe(2);
});
