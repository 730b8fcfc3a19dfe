import { IdMap } from './id-map.js';

function edited(map, edit) {
  const editor = map.edit();
  edit(editor);
  return editor.done();
}

const changed = (later, earlier) => [...later.idsChangedSince(earlier)].sort((a, b) => a - b);

test('a diff is the same from the map before, from an older one and backwards', () => {
  const first = edited(new IdMap(), (editor) =>
    [1, 2, 3, 1025].forEach((id) => editor.set(id, 'a')),
  );
  const second = edited(first, (editor) => {
    editor.set(1, 'b');
    editor.set(2, 'a');
    editor.delete(3);
    editor.set(4, 'a');
    editor.set(5, 'a');
    editor.delete(5);
  });
  expect(changed(second, first)).toEqual([1, 3, 4]);
  expect(changed(first, second)).toEqual([1, 3, 4]);
  expect(
    changed(
      edited(second, (editor) => editor.set(1, 'a')),
      first,
    ),
  ).toEqual([3, 4]);
});

test.each([10_000, 10_001, 10_002])('a diff after %i writes misses none', (count) => {
  const empty = new IdMap();
  const full = edited(empty, (editor) => {
    for (let id = 1; id <= count; id++) editor.set(id, 'a');
  });
  expect(changed(full, empty)).toHaveLength(count);
});

test('the values that pass a test follow each version, and unchanged buckets are not tested again', () => {
  const tested = [];
  const isEven = (value) => tested.push(value) && value % 2 === 0;
  const first = edited(new IdMap(), (editor) => [1, 2, 4].forEach((id) => editor.set(id, id)));
  const second = edited(first, (editor) => {
    editor.set(1, 6);
    editor.delete(2);
  });
  const passed = [first, second, first].map((map) => map.valuesWhere(isEven).sort());
  expect(passed).toEqual([
    [2, 4],
    [4, 6],
    [2, 4],
  ]);
  expect(tested).toEqual([1, 2, 4, 6]);
});
