/** A blank or a comment, as may stand between any two words of PHP. The pattern needs the flag `m`. */
export const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|(?://|#(?!\[)).*$)`;
