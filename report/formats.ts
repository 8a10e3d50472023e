/** The formats of a report. A renderer is loaded only when it is asked for, so this file is cheap to import. */
export const formats = ['html', 'md', 'csv'] as const;
export type Format = (typeof formats)[number];
