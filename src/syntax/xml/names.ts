const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

/** The pattern of a name without a colon, from the XML standard. It needs the `u` flag. */
export const NAME = `[${START}][\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040]*`;

export const SPACE = '[ \\t\\r\\n]';

export const QUOTED = `(?:"[^"]*"|'[^']*')`;
