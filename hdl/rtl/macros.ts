// Writes the Verilog headers through which a circuit gets its layouts and codes.

export type Macros = Readonly<Record<string, string | number>>;

/** The bits from `low` up to but not including `high`. */
export const range = (low: number, high: number): string => `${high - 1}:${low}`;
export const sized = (bits: number, value: number): string => `${bits}'d${value}`;
export const indices = (names: readonly string[]): Record<string, number> =>
  Object.fromEntries(names.map((name, index) => [name, index]));

export const shouted = (name: string): string => name.replace(/[A-Z]/g, '_$&').toUpperCase();

export function codes(prefix: string, bits: number, values: Readonly<Record<string, number>>): Macros {
  return Object.fromEntries(Object.entries(values).map(([name, code]) => [prefix + shouted(name), sized(bits, code)]));
}

/** Each section has its comment as its key. */
export function headerText(guard: string, about: string, sections: Readonly<Record<string, Macros>>): string {
  const lines = Object.entries(sections).flatMap(([title, macros]) => [
    `// ${title}`,
    ...Object.entries(macros).map(([name, text]) => `\`define ${name} ${text}`),
    '',
  ]);
  const opening = [`// ${about} \`npm run generate\` writes this file.`, `\`ifndef ${guard}`, `\`define ${guard}`, ''];
  return [...opening, ...lines, '`endif', ''].join('\n');
}
