/** Lets the reader compare with another variant. The tables are redone by the code that wrote the page's own. */
import { styled } from '../charts/styles.ts';
import { compare, type Reference } from '../data/comparison.ts';
import type { Grid } from '../data/grid.ts';
import { labelOfLevel } from '../data/labels.ts';
import type { Choice } from '../document.ts';
import { blocksHtml } from '../render/html/blocks.ts';
import { comparisonBlocks } from '../sections/comparison.ts';
import { choose, settingOf } from './address.ts';
import { drawDots } from './dots.ts';

const KEY = 'against';

type AddControls = (root: ParentNode) => void;

/** Shows the reference of this name if it has one, and otherwise its default. Says which. */
type Control = (name: string) => boolean;

/**
 * Each metric has its own control, and they move together wherever they have the same option. Answers a function that
 * shows the reference in the address.
 */
export function offerReferences(addControls: AddControls): () => void {
  const controls = [...document.querySelectorAll('.comparison')].map((container) => offer(container, addControls));
  const marks = [...document.querySelectorAll('.finding, section.fixed > h2, figure.fixed > figcaption')].map(
    markAfter,
  );
  return () => {
    const name = settingOf(KEY) ?? '';
    const isChosen = controls.map((show) => show(name)).includes(true);
    for (const mark of marks) {
      mark.hidden = !isChosen;
      mark.textContent = isChosen ? `As first written. This does not follow “Compare against ${name}”.` : '';
    }
  };
}

function markAfter(element: Element): HTMLElement {
  const mark = document.createElement('p');
  mark.className = 'unchanged';
  element.after(mark);
  return mark;
}

function offer(container: Element, addControls: AddControls): Control {
  const { grid, against, styles } = JSON.parse(container.nextElementSibling!.textContent!) as Choice;
  const references = new Map(referencesIn(grid));
  const select = document.createElement('select');
  select.autocomplete = 'off';
  select.append(
    new Option(`${against} (the default)`, ''),
    ...[...references.keys()].map((name) => new Option(name, name)),
  );
  select.addEventListener('change', () => {
    const top = select.getBoundingClientRect().top;
    choose(KEY, select.value, 'push');
    // The sections above have changed in height.
    scrollBy(0, select.getBoundingClientRect().top - top);
  });
  const label = document.createElement('label');
  label.className = 'choice';
  label.append('Compare against ', select);
  container.before(label);

  const original = [...container.childNodes];
  let shown = '';
  return (name) => {
    const reference = references.get(name);
    select.value = reference === undefined ? '' : name;
    if (select.value === shown) return reference !== undefined;
    shown = select.value;
    if (reference === undefined) container.replaceChildren(...original);
    else {
      const blocks = styled(comparisonBlocks(compare(grid, reference)), new Map(styles));
      container.innerHTML = blocksHtml(blocks, drawDots).join('');
      addControls(container);
    }
    return reference !== undefined;
  };
}

/** Each variant, and in a matrix each level of each factor, which sets every variant against its like. */
function referencesIn({ variants, factors, levelLabels }: Grid): [name: string, reference: Reference][] {
  const levels = factors.length < 2 ? [] : factors;
  return [
    ...variants.map(({ label, index }): [string, Reference] => [label, index]),
    ...levels.flatMap((factor) =>
      [...new Set(variants.flatMap((variant) => variant.levels[factor] ?? []))].map((level): [string, Reference] => [
        `${factor} ${labelOfLevel(levelLabels, factor, level) || level}, other factors alike`,
        { [factor]: level },
      ]),
    ),
  ];
}
