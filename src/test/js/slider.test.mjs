import assert from 'node:assert/strict';
import test from 'node:test';
import { steps } from '../../main/resources/org/wetgas/workbench/slider.js';

test('a slider moves by a power of ten between whole steps', () => {
  assert.deepEqual(steps([0.3, 0.8]), { step: '0.001', min: 0.3, max: 0.8 });
  assert.deepEqual(steps([-20.5, 150.2]), { step: '1', min: -21, max: 151 });
});
