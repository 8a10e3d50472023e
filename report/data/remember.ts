/** A claim, its table and the experiment's own tables often ask a dataset the same question. */

/** Keeps each answer for as long as its owner lives. */
export function remembering<Answer>(): (owner: object, question: unknown, work: () => Answer) => Answer {
  const answers = new WeakMap<object, Map<string, Answer>>();
  return (owner, question, work) => {
    const known = answers.get(owner) ?? new Map<string, Answer>();
    const key = JSON.stringify(question);
    if (!known.has(key)) answers.set(owner, known.set(key, work()));
    return known.get(key)!;
  };
}
