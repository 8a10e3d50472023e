// Random graphs of pairs, selections and cycles, as programs that force them bit by bit, with what a direct evaluator
// says that they give.
import fc from 'fast-check';

/** A node of level 0 is an Int, and one of a higher level is a pair of the level below. */
const LEVELS = 4;
const WIDTH = 5;
/** The last nodes of each level are top-level constants, which refer only to one another. */
const LOCALS = 3;
const LOOP = -1;

interface Choice {
  readonly form: number;
  readonly a: number;
  readonly b: number;
}

type Value = number | readonly [string, string];
type Force = (name: string) => Value;

const nameOf = (level: number, index: number) => `n${level}_${index}`;

function definition(level: number, index: number, { form, a, b }: Choice): [string, (force: Force) => Value] {
  const pick = (at: number, n: number) => nameOf(at, index < LOCALS ? n : LOCALS + (n % (WIDTH - LOCALS)));
  if (form === 0) return [pick(level, a), (force) => force(pick(level, a))];
  if (form === 1) return [`id ${pick(level, a)}`, (force) => force(pick(level, a))];
  if (form < 6 && level + 1 < LEVELS) {
    const [pair, side] = [pick(level + 1, a), b % 2];
    const text = form < 4 ? `${pair} ${['first', 'second'][side]}` : `${['fst', 'snd'][side]} ${pair}`;
    return [text, (force) => force((force(pair) as string[])[side])];
  }
  if (level > 0) {
    const [x, y] = [pick(level - 1, a), pick(level - 1, b)];
    return [form % 2 ? `Pair ${x} ${y}` : `id (Pair ${x}) ${y}`, () => [x, y]];
  }
  const literal = b % 2 ? 2 ** 30 + a : a;
  if (form > 6) return [`${literal} intAdd 1`, () => literal + 1];
  return [`add ${pick(0, a)} ${literal}`, (force) => (force(pick(0, a)) as number) + literal];
}

const index = fc.nat(WIDTH - 1);
const choices = fc.array(fc.record({ form: fc.nat(9), a: index, b: index }), {
  minLength: LEVELS * WIDTH,
  maxLength: LEVELS * WIDTH,
});
const probes = fc.array(fc.tuple(fc.nat(LEVELS - 1), index), { minLength: 8, maxLength: 16 });

function programOf([chosen, probed]: [Choice[], [number, number][]]) {
  const nodes = chosen.map((choice, at) => {
    const [level, index] = [Math.floor(at / WIDTH), at % WIDTH];
    const [text, evaluate] = definition(level, index, choice);
    return { name: nameOf(level, index), isLocal: index < LOCALS, text, evaluate };
  });
  function force(name: string, entered: string[]): Value {
    if (entered.includes(name)) throw LOOP;
    return nodes.find((node) => node.name === name)!.evaluate((next) => force(next, [...entered, name]));
  }
  const expected = probed.map(([level, index]) => {
    try {
      const value = force(nameOf(level, index), []);
      return level === 0 ? (value as number) : 0;
    } catch {
      return LOOP;
    }
  });

  const sum = probed.reduce(
    (rest, [level, index]) => `(${level ? 'pair' : 'int'} ${nameOf(level, index)} ${rest})`,
    '0',
  );
  const source = `
        main = id ${sum} ${nodes.map(({ name, isLocal, text }) => (isLocal ? `; ${name} = ${text}` : '')).join(' ')}
        ${nodes.map(({ name, isLocal, text }) => (isLocal ? '' : `${name} = ${text}`)).join('\n')}
        fst p = p first
        snd p = p second
        int x rest = add (seq (count 20) (catch x id (first ${LOOP}))) rest
        pair x rest = int (seq x 0) rest`;
  return { source, code: expected.reduce((total, value) => total + value) };
}

export const graphs = fc.tuple(fc.noBias(choices), probes).map(programOf);
