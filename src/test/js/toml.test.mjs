import assert from 'node:assert/strict';
import test from 'node:test';
import { get, learn, set } from '../../main/resources/org/wetgas/workbench/toml.js';

const CASE = `# A well
Pipe-Diameter = "194 mm"  # as built
beta = 0.6

[composition]
C1 = 90

[uncertainty]
beta = '1 %'
`;

test('a key is found however it is spelt, and only in its own table', () => {
  assert.equal(get(CASE, 'pipe_diameter'), '194 mm');
  assert.equal(get(CASE, 'beta'), '0.6');
  assert.equal(get(CASE, 'beta', 'uncertainty'), '1 %');
  assert.equal(get(CASE, 'pipe_diameter', 'uncertainty'), undefined);
});

test('a change touches nothing but its value', () => {
  assert.equal(set(CASE, 'pipe_diameter', '6 in'), CASE.replace('194 mm', '6 in'));
  assert.equal(set(CASE, 'beta', '0.55'), CASE.replace('0.6', '0.55'));
  assert.equal(set(CASE, 'beta', null), CASE.replace('beta = 0.6\n', ''));
  assert.equal(set(CASE, 'wlr', null), CASE);
});

test('a new key goes to the end of its table, which is added if need be', () => {
  assert.equal(set(CASE, 'wlr', '0.3'), CASE.replace('0.6\n', '0.6\nwlr = 0.3\n'));
  assert.equal(set(CASE, 'ethane', '10', 'composition'), CASE.replace('90\n', '90\nethane = 10\n'));
  assert.equal(set(CASE, 'PT 1', 'pressure', 'columns'), `${CASE}\n[columns]\n"PT 1" = "pressure"\n`);
});

test('any text comes back as it was set, and only a valid number is left bare', () => {
  for (const text of ['6" # spool', 'a\\b', '007', '.5', '1.']) {
    const changed = set(CASE, text, text, 'columns');
    assert.equal(get(changed, text, 'columns'), text);
    assert.ok(changed.endsWith('"\n'), changed);
  }
});

test("a component's other name is learnt from the line that the server gives", () => {
  learn(CASE, 'methane', 6);
  assert.equal(set(CASE, 'methane', '85', 'composition'), CASE.replace('90', '85'));
});
