/** The bytes or words are not a program. The message says what is wrong with them. */
export class BadImage extends Error {
  override readonly name = 'BadImage';
}
