// What a small figure and a narrow column show, and what they leave out.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelled, panelsAt, sceneOf, texIn } from './support/lessons.ts';

const tex = (scene, step) => texIn(scene.working(step)).join(' ');

test('accuracy: the whiskers are said to be magnified only while they are drawn', () => {
  const scene = sceneOf('accuracy', 'dense');
  const titled = [0, 1, 2, 3, 6].map((step) => panelsAt(scene, step)[0].title !== undefined);
  assert.deepEqual(titled, [true, false, false, true, true]);
});

test('accuracy: a curve dwarfed by its interpolant has only its ends named', () => {
  const wild = sceneOf('accuracy', 'wild');
  assert.ok(labelled(wild, 6, 'Q_{0}') && labelled(wild, 6, 'Q_{10}'));
  assert.equal(labelled(wild, 6, 'Q_{4}'), undefined);
  assert.ok(labelled(sceneOf('accuracy'), 6, 'Q_{4}'));
});

test("de Casteljau: the last step keeps to the triangle's apex", () => {
  const [{ columns }] = sceneOf('de-casteljau', 'seventh').working(29);
  assert.ok(columns[7][0].current);
});

test('Frenet: a torsion in lowest terms is written once', () => {
  assert.equal(tex(sceneOf('frenet', 'k1'), 7).match(/\{60\}\{79\}/g).length, 1);
  assert.match(tex(sceneOf('frenet', 'k2'), 7), /\{21\}\{35\}.*\{3\}\{5\}/);
});

test('interpolation: only a list that is cut short ends in dots', () => {
  assert.match(tex(sceneOf('interpolation', 'many', 'cs'), 2), /;\\,\\allowbreak \\dots\)/);
  assert.doesNotMatch(tex(sceneOf('interpolation'), 2), /\\dots(\\bigr)?\)/);
});

test('de Boor: the crowded example zooms to its active points for the cuts only', () => {
  const frameAt = (example, step) => panelsAt(sceneOf('de-boor', example), step)[0].view.frame?.flat();
  assert.deepEqual(frameAt('fifths', 3), [0, 3, 2, 5, 4, 6, 6, 4]);
  assert.equal(frameAt('fifths', 2), undefined);
  assert.equal(frameAt('knot', 3), undefined);
});
