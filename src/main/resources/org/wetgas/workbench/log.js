// Corrects and checks a log, with any tables that the case joins to it.
import { show } from './blocks.js';
import { button, controls, download, el, labelled, select, stem } from './dom.js';
import { createFiles } from './files.js';
import { createOutput, createRun, fold, refresh } from './output.js';
import { createPlan } from './plan.js';
import { answer, starter } from './tools.js';

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const whole = (rest + part.value).split('\n');
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

// `page` has what opens an example's case, a case file, and the report.
export function createLog(panel, store, vocabulary, page) {
  const log = { result: null };
  const files = createFiles(panel, store, vocabulary, page, () => {
    [body.hidden, reading.open] = [false, true];
  });
  const period = select([['', 'day, if it has times'], 'hour', 'day', 'month', 'all'], '', {
    id: 'log-period',
    onchange: refresh,
  });
  const plan = createPlan(store, vocabulary, files.answer);
  const reading = fold('reading', 'How the file is read', true, createOutput(files.request, preview));
  const output = createRun(() => ({ ...files.request(), period: period.value }), run);
  const findings = Object.assign(createRun(files.request, check), { id: 'findings' });
  const checker = button('Check the log', () => store.whenIdle(findings.start), {
    id: 'run-check',
    title: 'Looks for a change of liquid, a well test that disagrees, and readings that freeze or swing',
  });
  const starters = controls(starter(store, 'Correct the log', 'run', output), labelled('Totals by', period), checker);
  const body = el('div', { hidden: true }, reading, starters, findings, output);
  panel.append(body);

  function preview(asked) {
    return plan.drawing(files.send('preview', asked).then((response) => response.json()));
  }

  // The report is of the result that came last, or whose own button is pressed.
  function reporter(id, result) {
    const choose = () => Object.assign(log, { result: () => (press.isConnected && !panel.hidden ? result : null) });
    const press = button('Report', () => page.showReport(choose()), { id });
    reading.open = false;
    choose();
    return press;
  }

  async function check(asked, signal) {
    const found = await (await files.send('check', asked, signal)).json();
    return (node) =>
      answer(store, found, reporter('check-report', { ...found, name: `${stem(asked.file)}-check` }))(node);
  }

  async function run(asked, signal, bar) {
    const rows = [];
    for await (const line of lines(await files.send('log', asked, signal))) {
      if (line.csv !== undefined) {
        rows.push(new Blob([line.csv]));
        Object.assign(bar, line.progress >= 0 ? { value: line.progress } : {});
      } else if (line.page) {
        return (node) => showResult(node, line, rows, stem(asked.file));
      } else {
        throw line;
      }
    }
    throw new Error('The server stopped before the end of the log.');
  }

  function showResult(node, { totals, summary, ...made }, rows, base) {
    const blocks = el('div');
    node.append(
      controls(
        totals
          ? button('Download the totals', () => download(`${base}-totals.csv`, [totals]), { id: 'get-totals' })
          : '',
        button('Download the rows', () => download(`${base}-corrected.csv`, rows), { id: 'get-rows' }),
        reporter('log-report', { ...made, name: base }),
        summary,
      ),
      blocks,
    );
    show(blocks, made.page.blocks);
  }

  return log;
}
