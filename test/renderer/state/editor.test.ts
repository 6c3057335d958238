import { beforeEach, expect, it } from 'vitest';
import { Editor } from '../../../src/renderer/state/editor.svelte.ts';
import { example } from '../../params/edits/example.ts';

const TEMPERATURE = ['world', 'soil', 'temperature'];
const DAYS = ['simulation', 'runDays'];
let editor;

const type = (path, ...texts) => texts.forEach((text) => editor.type(path.at(-1), path, text));

beforeEach(() => {
  editor = new Editor();
  editor.load(example('one_island'));
});

it('makes one step of the keys typed into a field', () => {
  type(TEMPERATURE, '', '2', '21,5');
  type(DAYS, '3', '30');
  expect(editor.study.soil.temperature).toBe(21.5);
  expect([editor.undo().label, editor.undo().label, editor.undo()]).toEqual(['runDays', 'temperature', undefined]);
  expect(editor.document).toEqual(example('one_island'));
  expect(editor.redo().path).toEqual(TEMPERATURE);
  expect(editor.study.soil.temperature).toBe(21.5);
});

it('starts a new step once the field has been left, and forgets what was undone', () => {
  type(DAYS, '30');
  editor.endGesture();
  type(DAYS, '40');
  editor.undo();
  expect(editor.study.simulation.days).toBe(30);
  type(DAYS, '50');
  expect(editor.canRedo).toBe(false);
  editor.undo();
  expect(editor.study.simulation.days).toBe(30);
});

it('keeps no step, and no unsaved mark, for typing that ends where it began', () => {
  type(DAYS, '20');
  expect(editor.dirty).toBe(true);
  type(DAYS, '200');
  type(['model', 'fearFloor'], '1');
  editor.endGesture();
  type(['model', 'fearFloor'], undefined);
  expect(editor.dirty).toBe(false);
  expect([editor.undo().label, editor.undo().label, editor.undo()]).toEqual(['fearFloor', 'fearFloor', undefined]);
});

it('keeps what can be redone when typing is cancelled', () => {
  type(DAYS, '30');
  editor.undo();
  type(TEMPERATURE, '2', '25');
  editor.cancelGesture();
  expect([editor.dirty, editor.canUndo, editor.redoLabel]).toEqual([false, false, 'runDays']);
});

it('is unsaved while it differs from what was written', () => {
  type(DAYS, '30');
  const written = editor.document;
  type(DAYS, '300');
  editor.markSaved(written);
  expect(editor.dirty).toBe(true);
  type(DAYS, '30');
  expect(editor.dirty).toBe(false);
  editor.undo();
  expect(editor.dirty).toBe(true);
});

it('has problems in place of a study while a value is wrong', () => {
  type(TEMPERATURE, 'warm');
  expect(editor.study).toBeUndefined();
  expect(editor.errors.map(({ path }) => path)).toEqual([TEMPERATURE]);
  expect(editor.problemsUnder(['world'])).toHaveLength(1);
  expect(editor.problemsUnder(['simulation'])).toEqual([]);
});

it('can undo an import, but not the opening of a project', () => {
  editor.replace(example('four_islands'), 'Import');
  expect([editor.dirty, editor.undoLabel]).toEqual([true, 'Import']);
  editor.load(example('four_islands'));
  expect([editor.dirty, editor.canUndo]).toEqual([false, false]);
});
