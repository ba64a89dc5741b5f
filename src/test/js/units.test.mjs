// Expected values follow from the units' definitions.
import assert from 'node:assert/strict';
import test from 'node:test';
import { convert, PLAIN, range, steps, withUnit } from '../../main/resources/org/wetgas/workbench/units.js';

const unit = (name, scale, offset = 0) => ({ name, scale, offset, linear: true });
const [kelvin, celsius, fahrenheit] = [unit('K', 1), unit('degC', 1, 273.15), unit('degF', 5 / 9, (459.67 * 5) / 9)];
const [bara, barg] = [unit('bara', 1e5), unit('barg', 1e5, 101325)];
const api = { ...unit('API', 1), linear: false };

test('a value keeps its size in a unit with another scale or offset', () => {
  assert.equal(convert('100', celsius, fahrenheit), '212');
  assert.equal(convert('-40', fahrenheit, celsius), '-40');
  assert.equal(convert('0', celsius, kelvin), '273.15');
  assert.equal(convert('64', barg, bara), '65.01325');
  assert.equal(convert('4', unit('in', 0.0254), unit('mm', 0.001)), '101.6');
});

test('what is no plain number stays as it was typed', () => {
  for (const text of ['', '64 bar', 'odozi']) {
    assert.equal(convert(text, barg, bara), text);
  }
  assert.equal(convert('45', api, unit('kg/m3', 1)), '45');
});

test('a bare number takes the unit of its field', () => {
  const typed = [' 64 ', '-1e-3', '900 psia', 'odozi', ' '].map((text) => withUnit(text, barg));
  assert.deepEqual(typed, ['64 barg', '-1e-3 barg', '900 psia', 'odozi', null]);
  assert.equal(withUnit('0.6', PLAIN), '0.6');
});

test("a slider's ends are in the unit of its input, and take in its value", () => {
  const fixed = { slider: { ends: [273.15, 423.15], relative: false } };
  const relative = { slider: { ends: [0.5, 2], relative: true } };
  assert.deepEqual(range(fixed, { value: '104', unit: fahrenheit }), [32, 302]);
  assert.deepEqual(range(fixed, { value: '-20', unit: celsius }), [-20, 150]);
  assert.deepEqual(range(relative, { value: '8.98675', unit: barg }), [4, 19]);
  assert.deepEqual(range(relative, { value: '0', unit: bara }), [0, 2]);
  assert.deepEqual(range(relative, { value: '45', unit: api }), [10, 80]);
  assert.deepEqual(range({ ...relative, table: 'composition' }, { value: '80', unit: unit('%', 0.01) }), [40, 100]);
});

test('a slider moves by a power of ten between whole steps', () => {
  assert.deepEqual(steps([0.3, 0.8]), { step: '0.001', min: 0.3, max: 0.8 });
  assert.deepEqual(steps([-20.5, 150.2]), { step: '1', min: -21, max: 151 });
});
