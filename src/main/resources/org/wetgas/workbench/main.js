// The workbench: its bar and its tabs. All that it shows follows the one case in the store.
import { draftOf, follow, linked, start } from './address.js';
import { describe, post, textOf } from './api.js';
import { button, byId, download, filePicker, offer } from './dom.js';
import { createExplore } from './explore.js';
import { createForm, focusField } from './form.js';
import { createLog } from './log.js';
import { createNotices } from './notices.js';
import { refresh } from './output.js';
import { createPoint } from './point.js';
import { createReport } from './report.js';
import { createStore } from './store.js';
import { createTools } from './tools.js';
import { watchTyping } from './typing.js';

const SAID_MS = 9000;
const STEP_MS = 1500;
const NEW = '# A new case. wetgas predict or wetgas correct runs it.\nmeter = "venturi"\n';

const vocabulary = await (await fetch('api/vocabulary')).json();
const store = createStore((request) => post('case', request), start(vocabulary.cases[0]));
const source = byId('toml');
// On a narrow screen, the form is a tab too.
const narrow = matchMedia('(max-width: 900px)');
const tabs = () => [...(narrow.matches ? ['case'] : []), 'point', 'log', 'explore', 'tools'];
let saidTimer;

const readFile = (file, use) =>
  textOf(file).then(use, (error) => store.tell(`${file.name} was not opened: ${describe(error)}`));
const openFile = (file) => readFile(file, (text) => store.replace(draftOf(file.name, text)));

// For an example that needs its own case, which the user did not ask for.
function openExample(name) {
  const { toml } = vocabulary.cases.findLast((each) => each.name === name);
  const notice = `The example needs its own case, ${name}, which has replaced ${store.draft.name}.`;
  return toml === store.draft.toml || store.replace(draftOf(name, toml), null, { notice });
}

watchTyping(store);
createNotices(byId('told'), store);
const writeAddress = follow(store);
createForm(byId('form'), store);
const point = createPoint(byId('view-point'), store, goTo);
const log = createLog(byId('view-log'), store, vocabulary, { openExample, openFile, showReport: () => showReport() });
const showReport = createReport(store, vocabulary, point, log);
createExplore(byId('view-explore'), store, vocabulary, point);
createTools(byId('view-tools'), store, vocabulary, { openExample, readFile });

function choose(tab) {
  document.body.dataset.tab = tab;
  for (const each of byId('tabs').children) {
    Object.assign(each, { tabIndex: each.name === tab ? 0 : -1, ariaSelected: String(each.name === tab) });
  }
  for (const view of byId('views').children) {
    view.hidden = view.id !== `view-${tab}`;
  }
  point.draw();
  window.wetgas.redraw();
  refresh();
}

function showText(shown) {
  byId('source').hidden = !shown;
  byId('show-toml').ariaPressed = String(shown);
  choose(shown && narrow.matches ? 'case' : document.body.dataset.tab);
}

// To the field of a key, or with none to a line of the text.
function goTo(key, line = 0) {
  choose(narrow.matches ? 'case' : document.body.dataset.tab);
  if (key) {
    focusField(key);
  } else {
    showText(true);
    source.focus();
    const end = source.value.split('\n').slice(0, line).join('\n').length;
    source.setSelectionRange(line && source.value.lastIndexOf('\n', end - 1) + 1, end);
  }
}

function say(text) {
  byId('said').textContent = text;
  clearTimeout(saidTimer);
  saidTimer = setTimeout(() => byId('said').replaceChildren(), SAID_MS);
}

store.listen(({ done, group, focus }) => {
  document.querySelector('main').ariaBusy = String(store.busy);
  if (!done || !store.answer) {
    return;
  }
  refresh();
  if (store.busy) {
    return;
  }
  const { name, toml } = store.draft;
  // What the server refused to read stays in the box, to be mended.
  if (source.value !== toml && !(store.failure && group?.endsWith(' text'))) {
    source.value = toml;
  }
  byId('name').textContent = name;
  byId('units').value = store.answer.values.units?.toLowerCase() ?? '';
  if (document.activeElement !== byId('example')) {
    byId('example').value = '';
  }
  byId('undo').ariaDisabled = String(!store.past.length);
  byId('redo').ariaDisabled = String(!store.future.length);
  if (focus) {
    goTo(focus);
  }
});

byId('tabs').append(
  ...['case', 'point', 'log', 'explore', 'tools'].map((name) =>
    button(name[0].toUpperCase() + name.slice(1), () => choose(name), {
      id: `tab-${name}`,
      name,
      role: 'tab',
      'aria-controls': name === 'case' ? 'form' : `view-${name}`,
    }),
  ),
);
byId('tabs').onkeydown = (event) => {
  const step = { ArrowRight: 1, ArrowLeft: tabs().length - 1 }[event.key];
  if (step) {
    choose(tabs()[(tabs().indexOf(document.body.dataset.tab) + step) % tabs().length]);
    byId(`tab-${document.body.dataset.tab}`).focus();
  }
};
narrow.onchange = () => tabs().includes(document.body.dataset.tab) || choose('point');

offer(byId('example'), [['', 'Examples…'], ...vocabulary.cases.map((each, i) => [String(i), each.title])]);
byId('example').onchange = ({ target }) => {
  const chosen = vocabulary.cases[target.value];
  store.replace(chosen ? draftOf(chosen.name, chosen.toml) : {}, 'example');
};
byId('example').onblur = ({ target }) => Object.assign(target, { value: '' });
byId('new').onclick = () => {
  const units = byId('units').value;
  store.replace(draftOf('new.toml', NEW + (units ? `units = "${units}"\n` : '')), null, { focus: 'meter' });
};
byId('open').replaceWith(filePicker('Open…', 'case-file', openFile, { accept: '.toml' }));
byId('save').onclick = () => store.whenIdle(() => download(store.draft.name, [store.draft.toml]));
byId('undo').onclick = store.undo;
byId('redo').onclick = store.redo;
byId('units').onchange = ({ target }) => store.edit('system', 'units', target.value);
byId('show-toml').onclick = () => showText(byId('source').hidden);
byId('show-report').onclick = showReport;
byId('link').onclick = () =>
  store.whenIdle(() => {
    writeAddress();
    navigator.clipboard.writeText(location.href).then(
      () => say('The link is copied. It holds the whole case.'),
      () => say('The link is in the address bar.'),
    );
  });
// A step to undo ends with a pause, a move to another line, or a change between typing, deleting and pasting.
let lastKey = { time: 0 };
source.oninput = ({ timeStamp: time, inputType }) => {
  const kind = `${source.value.slice(0, source.selectionStart).split('\n').length} ${inputType}`;
  if (kind !== lastKey.kind || time - lastKey.time > STEP_MS || inputType === 'insertFromPaste') {
    store.rest();
  }
  lastKey = { kind, time };
  store.replace({ toml: source.value }, 'text', { typed: true });
};

addEventListener('focusout', store.rest);
addEventListener('hashchange', () => linked() && store.replace(linked()));
addEventListener('keydown', (event) => {
  // A box whose text is no part of the case keeps the browser's own undo.
  const own = event.target.matches('.paste textarea:not(:placeholder-shown), #views input[type="text"]');
  const move =
    (event.ctrlKey || event.metaKey) &&
    { z: event.shiftKey ? store.redo : store.undo, y: store.redo }[event.key.toLowerCase()];
  if (move && !own && !document.body.classList.contains('reporting')) {
    event.preventDefault();
    move();
  }
});
choose('point');
store.replace({});
