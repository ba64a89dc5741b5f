// Any result against any input, by chosen methods.
import { describe, post } from './api.js';
import { show, showError } from './blocks.js';
import { el, select } from './dom.js';
import { range } from './units.js';

const POINTS = 101;

export function createExplore(panel, vocabulary, quantities, refresh) {
  const choice = { input: '', result: 'over_reading', methods: null, from: '', to: '', unit: '' };
  const controls = el('div');
  const plot = el('div');
  let built = '';
  panel.append(controls, plot);

  function build(view, inputs, methods) {
    const pick = (key) => (event) => {
      choice[key] = event.target.value;
      choice.unit = key === 'input' ? null : choice.unit;
      refresh();
    };
    const end = (key) =>
      el(
        'label',
        {},
        `${key} `,
        el('input', { type: 'text', id: `explore-${key}`, value: choice[key], onchange: pick(key) }),
      );
    const box = (name) => {
      const onchange = (event) => {
        choice.methods = methods.filter((each) =>
          each === name ? event.target.checked : choice.methods.includes(each),
        );
        refresh();
      };
      return el(
        'label',
        {},
        el('input', { type: 'checkbox', id: `by-${name}`, checked: choice.methods.includes(name), onchange }),
        name,
      );
    };
    const focused = document.activeElement.id;
    controls.replaceChildren(
      el(
        'div',
        { className: 'controls' },
        select(
          view.results.map((each) => [each.name, each.label]),
          choice.result,
          { id: 'explore-result', 'aria-label': 'Result', onchange: pick('result') },
        ),
        'against',
        select(
          inputs.map((each) => [each.name, quantities.get(each.name).label]),
          choice.input,
          { id: 'explore-input', 'aria-label': 'Input', onchange: pick('input') },
        ),
        end('from'),
        end('to'),
        choice.unit,
      ),
      el('div', { className: 'controls methods', role: 'group', 'aria-label': 'Methods' }, ...methods.map(box)),
    );
    document.getElementById(focused)?.focus();
  }

  return async ({ view, toml, pinned, height }) => {
    const inputs = view.inputs.filter(
      (each) => each.source !== 'unused' && quantities.get(each.name).numeric && !Number.isNaN(Number(each.value)),
    );
    const input =
      inputs.find((each) => each.name === choice.input) ||
      ['wlr', 'dp'].map((name) => inputs.find((each) => each.name === name && each.source === 'given')).find(Boolean) ||
      inputs.findLast((each) => each.source === 'given');
    if (input.name !== choice.input || input.unit.name !== choice.unit) {
      [choice.from, choice.to] = range(quantities.get(input.name), input).map(String);
      [choice.input, choice.unit] = [input.name, input.unit.name];
    }
    const methods = vocabulary.methods[view.inputs.find((each) => each.name === 'meter').value];
    const kept = choice.methods?.filter((name) => methods.includes(name));
    choice.methods = kept?.length ? kept : methods.filter((name) => name === view.method || name === 'iso-11583');
    const here =
      view.results.find((each) => each.name === choice.result) ||
      view.results.find((each) => each.name === 'over_reading');
    choice.result = here.name;
    const state = JSON.stringify([choice, inputs.map((each) => each.name), view.results.map((each) => each.name)]);
    if (state !== built) {
      built = state;
      build(view, inputs, methods);
    }
    try {
      const request = { ...choice, count: POINTS };
      const chart = await post('curves', { ...request, toml, methods: choice.methods.join() });
      const errors = chart.series
        .filter((each) => each.error)
        .map((each) => ` The gap in ${each.name}: ${each.error}.`);
      if (pinned) {
        const before = await post('curves', { ...request, toml: pinned.toml, methods: pinned.view.method }).catch(
          (error) => ({ series: [], error }),
        );
        errors.push(before.error ? ` The pinned case has no such curve: ${describe(before.error)}.` : '');
        chart.series.push(...before.series.map((each) => ({ ...each, name: `pinned, ${each.name}` })));
      }
      chart.series.push({ name: 'this case', style: 'points', x: [Number(input.value)], y: [here.value], flagged: [] });
      const caption = `A dashed line has a warning, usually that it is outside the method's range.${errors.join('')}`;
      show(
        plot,
        [{ kind: 'chart', title: `${here.label} against ${input.name}`, caption, chart }],
        height - controls.offsetHeight - 96,
      );
    } catch (error) {
      showError(plot, error);
    }
  };
}
