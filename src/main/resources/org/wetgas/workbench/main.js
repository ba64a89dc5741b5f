// The workbench. The text of the case is its whole state: the form, the views and the link all follow it.
import { describe, newestOnly, post } from './api.js';
import { figures, list, show, showError } from './blocks.js';
import { byId, download, el, options } from './dom.js';
import { createExplore } from './explore.js';
import { createForm } from './form.js';
import { createCorrect } from './log.js';
import * as toml from './toml.js';

const TABS = ['meter', 'explore', 'maps', 'inversion', 'hydrostatic', 'correct', 'details'];
const vocabulary = await (await fetch('api/vocabulary')).json();
const source = byId('toml');
const [solving, drawing] = [newestOnly(), newestOnly()];
const state = { name: 'case.toml', tab: 'meter', good: null, pinned: null };
let linkTimer;

const form = createForm(byId('form'), vocabulary, (quantity, value) => {
  // A vortex meter's reading stands beside the liquid's amount, not in its place.
  const vortex = toml.get(source.value, 'meter') === 'vortex';
  const rivals =
    value === null
      ? []
      : quantity.alternatives.filter((name) => !vortex || ![name, quantity.name].includes('vortex_volume_rate'));
  edit(
    toml.set(
      rivals.reduce((text, name) => toml.set(text, name, null), source.value),
      quantity.name,
      value,
      quantity.table,
    ),
  );
});

const drawingOf = (view) => view.blocks.find((block) => block.chart?.meter);
const fetched = (route, more) => async (panel) =>
  show(panel, (await post(route, { toml: state.good.toml, ...more })).blocks);
const explore = createExplore(byId('view-explore'), vocabulary, form.quantities, draw);
const correct = createCorrect(byId('view-correct'), vocabulary, () => source.value, edit, openExample);
const views = {
  meter(panel, height) {
    const block = drawingOf(state.good.view);
    if (block) {
      const pinned = state.pinned && drawingOf(state.pinned.view)?.chart;
      show(
        panel,
        [{ ...block, chart: { ...block.chart, pinned: pinned?.y === block.chart.y ? pinned.meter : null } }],
        height - 56,
      );
    } else {
      const text =
        'Only a flow model, on a Venturi with gas flowing, sees inside the meter. These are the methods for this one.';
      show(panel, [{ kind: 'text', text }, ...state.good.view.blocks.filter((each) => each.chart?.bars).slice(0, 1)]);
    }
  },
  explore: (_, height) => explore({ ...state.good, pinned: state.pinned, height }),
  maps: fetched('maps'),
  inversion: fetched('study', { study: 'inversion' }),
  hydrostatic: fetched('study', { study: 'hydrostatic' }),
  details: (panel) =>
    show(
      panel,
      state.good.view.blocks.filter((block) => !block.chart?.meter),
    ),
};

function draw() {
  const panel = byId(`view-${state.tab}`);
  const height = Math.max(360, byId('views').clientHeight);
  if (state.tab === 'correct') {
    correct();
  } else if (state.good && state.tab === 'meter') {
    views.meter(panel, height);
  } else if (state.good) {
    const view = views[state.tab];
    drawing(async () => {
      try {
        await view(panel, height);
      } catch (error) {
        showError(panel, error);
      }
    });
  }
}

function showResult() {
  const { view } = state.good;
  figures(byId('headlines'), view.headlines, state.pinned?.view);
  const notes = view.notes.map((note) => ` Note: ${note}.`).join('');
  byId('doubts').replaceChildren(
    view.warnings.length
      ? list('warnings', [...view.warnings, ...view.notes])
      : el('p', {}, `Inside the range of ${view.method}, with no warning.${notes}`),
  );
  draw();
}

async function solve(superseded) {
  const text = source.value;
  let failure = null;
  try {
    state.good = { toml: text, view: await post('view', { toml: text }) };
    for (const input of state.good.view.inputs) {
      toml.learn(text, input.name, input.key);
    }
    // The fields already hold what is newer.
    if (!superseded()) {
      form.show(state.good.view.inputs);
    }
  } catch (error) {
    failure = error;
  }
  if (failure && superseded()) {
    return;
  }
  byId('results').classList.toggle('stale', Boolean(failure));
  const placed = form.showErrors(failure?.problems);
  byId('toml-error').textContent = placed || !failure ? '' : describe(failure, true);
  if (!failure) {
    showResult();
    return;
  }
  const message = `${describe(failure)}${state.good ? '. The last good result is shown.' : ''}`;
  byId('doubts').replaceChildren(el('p', { className: 'error' }, message));
  if (state.tab === 'correct') {
    correct();
  }
}

const link = () => `#${new URLSearchParams({ name: state.name, case: source.value })}`;

function changed() {
  byId('units').value = toml.get(source.value, 'units') || '';
  clearTimeout(linkTimer);
  linkTimer = setTimeout(() => history.replaceState(null, '', link()), 250);
  solving(solve);
}

function edit(text) {
  const scroll = source.scrollTop;
  source.value = text;
  source.scrollTop = scroll;
  changed();
}

function open(name, text) {
  state.name = name;
  byId('example').value = vocabulary.cases.some((each) => each.name === name) ? name : '';
  form.reset();
  edit(text);
}

function openExample(name) {
  open(name, vocabulary.cases.findLast((each) => each.name === name).toml);
}

function openLink() {
  const given = new URLSearchParams(location.hash.slice(1));
  open(given.get('name') || vocabulary.cases[0].name, given.get('case') ?? vocabulary.cases[0].toml);
}

function choose(tab) {
  state.tab = tab;
  for (const each of TABS) {
    byId(`view-${each}`).hidden = each !== tab;
    Object.assign(byId(`tab-${each}`), { tabIndex: each === tab ? 0 : -1, ariaSelected: String(each === tab) });
  }
  byId('views').scrollTop = 0;
  draw();
}

function say(text) {
  byId('said').textContent = text;
  setTimeout(() => byId('said').replaceChildren(), 4000);
}

byId('tabs').append(
  ...TABS.map((tab) =>
    el(
      'button',
      { type: 'button', id: `tab-${tab}`, role: 'tab', 'aria-controls': `view-${tab}`, onclick: () => choose(tab) },
      tab[0].toUpperCase() + tab.slice(1),
    ),
  ),
);
byId('tabs').onkeydown = (event) => {
  const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[event.key];
  if (step) {
    choose(TABS[(TABS.indexOf(state.tab) + step) % TABS.length]);
    byId(`tab-${state.tab}`).focus();
  }
};
byId('example').append(
  el('option', { value: '', hidden: true }, 'Your own case'),
  ...options(vocabulary.cases.map((each) => [each.name, each.title])),
);
byId('example').onchange = (event) => open(event.target.value, vocabulary.cases[event.target.selectedIndex - 1].toml);
byId('open').onclick = () => byId('case-file').click();
byId('case-file').onchange = async ({ target }) => {
  open(target.files[0].name, await target.files[0].slice(0, 1e6).text());
  target.value = '';
};
byId('save').onclick = () => download(state.name, [source.value]);
byId('link').onclick = () => {
  history.replaceState(null, '', link());
  navigator.clipboard.writeText(location.href).then(
    () => say('Link copied'),
    () => say('The link is in the address bar'),
  );
};
byId('units').onchange = (event) => edit(toml.set(source.value, 'units', event.target.value || null));
byId('pin').onclick = ({ target }) => {
  state.pinned = state.pinned ? null : state.good;
  Object.assign(target, {
    ariaPressed: String(Boolean(state.pinned)),
    textContent: state.pinned ? 'Unpin' : 'Pin to compare',
  });
  solving(solve);
};
byId('show-toml').onclick = ({ target }) => {
  byId('source').hidden = !byId('source').hidden;
  target.ariaPressed = String(!byId('source').hidden);
  draw();
};
source.oninput = changed;
window.onresize = draw;
window.onhashchange = openLink;
choose('meter');
openLink();
