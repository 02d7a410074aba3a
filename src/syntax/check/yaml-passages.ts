// Most lines of a mapping are in little blocks such as `type: string` with `length: 120`, which differ only in words.

/** A key with only `key: word` lines under it. The next line is no deeper than the key, and starts another. */
const BLOCK = /(?<=^|\n)(( *)\w+:\n)((?:\2 +\w+: [\w\\]+\n)+)(?=(?!\2 ) *\w|$)/g;
const WORD = /: .*/g;
const LIST_OF_WORDS = /\[[\w, ]*\]/g;
const MOST_BLOCKS = 1000;

/**
 * Gives a function that takes out of a text the little blocks that `isValid` accepts. It asks only once about blocks
 * with the same keys and indentation. What is left is valid only if the whole text is.
 */
export function blockRemover(isValid: (block: string) => boolean): (text: string) => string {
  const verdicts = new Map<string, boolean>();
  const remove = (whole: string, head: string, _indent: string, block: string): string => {
    const shape = block.replace(WORD, ': x');
    if (!verdicts.has(shape) && verdicts.size < MOST_BLOCKS) verdicts.set(shape, isValid(shape));
    return verdicts.get(shape) ? head : whole;
  };
  // Between brackets, the same lines would mean something else.
  return (text) => (/[[{]/.test(text.replace(LIST_OF_WORDS, '')) ? text : text.replace(BLOCK, remove));
}
