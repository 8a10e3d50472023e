/** Says in words when a table has columns out of sight. Without it, a cut number looks like a shorter one. */

const observer = new ResizeObserver((changes) => {
  const cut = changes.map(({ target }) => target.scrollWidth > target.clientWidth + 1);
  changes.forEach(({ target }, index) => target.previousElementSibling!.toggleAttribute('hidden', !cut[index]));
});

export function pointOutScrolling(figure: HTMLElement): void {
  for (const frame of figure.querySelectorAll('.scroll')) {
    const hint = document.createElement('div');
    hint.className = 'more';
    hint.hidden = true;
    hint.textContent = 'Scroll sideways for more →';
    frame.before(hint);
    observer.observe(frame);
  }
}
