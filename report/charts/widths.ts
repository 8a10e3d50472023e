/** In pixels: for a phone or one column of a paper, and for a page. Text is the same size in both. */
export const widths = { narrow: 340, wide: 680 };

export type Width = keyof typeof widths;
