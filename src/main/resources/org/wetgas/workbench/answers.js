// What the user has answered about one file. It stands in the case until another file takes that one's `place`.

// The same after a reload, and another for a file that has changed.
const identityOf = (file) => `${file.name} ${file.size} ${file.lastModified}`;

const standsAs = (store, key, own) => (store.answer.values[key] ?? '') === own.value;

export function answerFor(store, place, file, key, value) {
  const earlier = store.draft.answers?.[key];
  const before = earlier && standsAs(store, key, earlier) ? earlier.before : store.answer.values[key];
  const own = file ? { [key]: { place, name: file.name, identity: identityOf(file), value, before } } : {};
  store.edit('set', key, value, { draft: { answers: { ...store.draft.answers, ...own } } });
}

// Puts back what the case said before the answers for the files that these replace, in one step with any other `edits`.
// `files` has each by its place.
export function replaceFiles(store, labels, files, edits = [], notices = []) {
  const all = Object.entries(store.draft.answers ?? {});
  const stale = all.filter(
    ([key, own]) => files[own.place] && identityOf(files[own.place]) !== own.identity && standsAs(store, key, own),
  );
  const restored = stale.map(([key, { before }]) => ({
    kind: before === undefined ? 'remove' : 'set',
    key,
    text: before ?? '',
  }));
  const given = stale.map(([key, own]) => `${labels[key] ?? key.replace('columns.', '')} (${own.value || 'not used'})`);
  const notice = `The answers for ${stale[0]?.[1].name} are taken out of the case: ${given.join(', ')}. Undo puts them back, for this file too.`;
  store.editAll([...restored, ...edits], {
    draft: { answers: Object.fromEntries(all.filter((each) => !stale.includes(each))) },
    notice: [...notices, ...(stale.length ? [notice] : [])].join(' '),
  });
}
