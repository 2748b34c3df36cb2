import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasUnexportedEdits, Library, RECORD_PREFIX } from './library';
import { emptyProject } from './project';
import { parseProject } from './projectFile';

/** Local storage over a map. `onWrite` may refuse a write by throwing. */
const storageOf = (map, onWrite = () => {}) => ({
  get length() {
    return map.size;
  },
  key: (index) => [...map.keys()][index],
  getItem: (key) => map.get(key) ?? null,
  removeItem: (key) => map.delete(key),
  setItem(key, text) {
    onWrite(key, text);
    map.set(key, text);
  },
});

const libraryOf = (map, onWrite) =>
  new Library(
    () => storageOf(map, onWrite),
    (name) => `${name} copy`,
  );

const refuse = (name) => {
  throw new DOMException('Refused', name);
};

const start = (library) => library.put({ id: 'p', project: emptyProject('Ship') });

const withItem = (entry, id) => ({
  ...entry,
  project: { ...entry.project, items: [...entry.project.items, { id, check: 'any', inputs: {} }] },
});

const itemsIn = (map) =>
  libraryOf(map)
    .list()
    .entries.map(({ project }) => [project.name, ...project.items.map(({ id }) => id)].join(' '))
    .sort();

/** As in a browser: each tab reads its own cache, and hears of writes later, in the order that the disk took them. */
function browserWith(tabCount) {
  const disk = new Map();
  start(libraryOf(disk));
  const tabs = Array.from({ length: tabCount }, () => {
    const tab = { cache: new Map(disk), outbox: [], inbox: [], unconfirmed: [], isFull: false };
    tab.library = libraryOf(tab.cache, (key, text) => {
      if (tab.isFull) refuse('QuotaExceededError');
      tab.outbox.push({ key, text, from: tab });
      tab.unconfirmed.push(key);
    });
    tab.held = tab.library.get('p');
    return tab;
  });
  const edits = [];
  const moves = {
    edit(tab) {
      edits.push(`e${edits.length}`);
      tab.held = tab.library.put(withItem(tab.held, edits.at(-1)));
    },
    send(tab) {
      const write = tab.outbox.shift();
      if (!write) return;
      disk.set(write.key, write.text);
      for (const { inbox } of tabs) inbox.push(write);
    },
    hear(tab) {
      const write = tab.inbox.shift();
      if (!write) return;
      if (write.from === tab) return void tab.unconfirmed.shift();
      if (!tab.unconfirmed.includes(write.key)) tab.cache.set(write.key, write.text);
      tab.held = tab.library.reconcile(tab.held);
    },
    fill(tab) {
      tab.isFull = true;
    },
    makeRoom(tab) {
      tab.isFull = false;
      if (tab.library.isUnsaved(tab.held.id)) tab.held = tab.library.put(tab.held);
    },
  };
  const settle = () => {
    for (const tab of tabs) moves.makeRoom(tab);
    while (tabs.some(({ outbox, inbox }) => outbox.length + inbox.length > 0)) {
      for (const tab of tabs) for (const move of [moves.send, moves.hear]) move(tab);
    }
  };
  return { disk, tabs, edits, moves, settle };
}

test.each([2, 3])('no interleaving of %d tabs loses an edit, even while storage fills up', (count) => {
  const move = fc.constantFrom('edit', 'edit', 'send', 'send', 'hear', 'hear', 'hear', 'fill', 'makeRoom');
  const losesNothing = (script) => {
    const { disk, tabs, edits, moves, settle } = browserWith(count);
    for (const [name, tab] of script) moves[name](tabs[tab]);
    settle();
    expect(itemsIn(disk).join(' ').split(' ')).toEqual(expect.arrayContaining(edits));
    for (const { held } of tabs) expect(libraryOf(disk).get(held.id).project).toEqual(held.project);
  };
  const scripts = fc.array(fc.tuple(move, fc.nat(count - 1)), { maxLength: 40, size: 'max' });
  fc.assert(fc.property(scripts, losesNothing), { seed: 6, numRuns: 500 });
});

test('tabs that take turns stay in step and make no copy', () => {
  const staysInStep = (turns) => {
    const { disk, tabs, edits, moves, settle } = browserWith(2);
    for (const turn of turns) {
      moves.edit(tabs[turn]);
      settle();
    }
    expect(itemsIn(disk)).toEqual([['Ship', ...edits].join(' ')]);
    expect(tabs[0].held.project).toEqual(tabs[1].held.project);
  };
  fc.assert(fc.property(fc.array(fc.nat(1)), staysInStep), { seed: 6 });
});

test('whatever a project holds comes back from storage', () => {
  const comesBack = (name, later) => {
    const project = { ...emptyProject(name), later, items: [{ id: 'a', check: 'later', inputs: { later }, later }] };
    const disk = new Map();
    libraryOf(disk).put({ id: 'p', project });
    expect(JSON.stringify(libraryOf(disk).get('p').project)).toBe(JSON.stringify(project));
  };
  fc.assert(fc.property(fc.string({ unit: 'binary' }), fc.jsonValue({ maxDepth: 3 }), comesBack), { seed: 6 });
});

test('a write from an old revision becomes a copy', () => {
  const disk = new Map();
  const [a, b] = [libraryOf(disk), libraryOf(disk)];
  const first = start(a);
  b.put(withItem(first, 'b'));
  expect(a.put(withItem(first, 'a')).id).not.toBe('p');
  expect(itemsIn(disk)).toEqual(['Ship b', 'Ship copy a']);
});

test.each([
  ['cut off', (text) => text.slice(0, -9)],
  ['empty', () => ''],
  ['null', () => 'null'],
  ['from a newer version', (text) => text.replace('"version":2', '"version":3')],
])('a record that is %s is set aside and never written over', (_, spoil) => {
  const disk = new Map();
  const library = libraryOf(disk);
  const held = start(library);
  const spoilt = spoil(disk.get(`${RECORD_PREFIX}p`));
  disk.set(`${RECORD_PREFIX}p`, spoilt);
  library.put(withItem(held, 'a'));
  expect(disk.get(`${RECORD_PREFIX}p`)).toBe(spoilt);
  expect(library.list().unreadable.map(({ id }) => id)).toEqual(['p']);
  expect(itemsIn(disk)).toEqual(['Ship copy a']);
});

test("a newer version's record is offered as a project file", () => {
  const library = libraryOf(new Map());
  library.put({ id: 'p', project: { ...emptyProject('Ship'), version: 3 } });
  const [{ name, text }] = library.list().unreadable;
  expect(name).toBe('Ship');
  expect(() => parseProject(text)).toThrow('format version 3');
});

test.each([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'blocked'],
])('after a %s the work is held in memory until storage takes it', (name, fault) => {
  const disk = new Map();
  let refuses = true;
  const library = libraryOf(disk, () => refuses && refuse(name));
  library.put(withItem(start(library), 'a'));
  expect([library.fault, library.get('p').project.items.length, disk.size]).toEqual([fault, 1, 0]);
  refuses = false;
  library.retry();
  expect([library.fault, library.hasUnsaved, itemsIn(disk)]).toEqual([undefined, false, ['Ship a']]);
});

test('an open project is stored again if storage is cleared under it', () => {
  const disk = new Map();
  const library = libraryOf(disk);
  const held = library.put(withItem(start(library), 'a'));
  disk.clear();
  library.reconcile(held);
  expect(itemsIn(disk)).toEqual(['Ship a']);
});

test.each([
  [{ savedAt: '2025-01-02T10:00:00.000Z' }, true],
  [{ savedAt: '2025-01-02T10:00:00.020Z', exportedAt: '2025-01-02T10:00:00.000Z' }, false],
  [{ savedAt: '2025-01-02T10:00:05.000Z', exportedAt: '2025-01-02T10:00:00.000Z' }, true],
  [{ savedAt: '2025-01-02T10:00:00.000Z', isUnexported: false }, false],
])('the record %j has edits that were never exported: %s', (entry, expected) => {
  expect(hasUnexportedEdits(entry)).toBe(expected);
});
