// The parameters of a machine, which experiments vary as factors.

export type Setting = string | number;

/** A value for each of a machine's parameters. */
export type Settings = Readonly<Record<string, Setting>>;

export type Parameter = { readonly description: string } & (
  | /** A whole number. */ { readonly default: number; readonly least: number; readonly most: number }
  | /** One of these, the default first. */ { readonly values: readonly string[] }
);

export function defaultOf(parameter: Parameter): Setting {
  return 'values' in parameter ? parameter.values[0]! : parameter.default;
}

export function defaultSettings(parameters: Readonly<Record<string, Parameter>> = {}): Settings {
  return Object.fromEntries(Object.entries(parameters).map(([name, parameter]) => [name, defaultOf(parameter)]));
}
