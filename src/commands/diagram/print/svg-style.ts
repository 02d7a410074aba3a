// The colours and fonts of the SVG. It uses no CSS variables, because programs other than browsers do not know them.

export const HEADER_COLORS = {
  entity: '#d6e6fb',
  abstract: '#e6dffa',
  'mapped-superclass': '#e6dffa',
  embeddable: '#d7f0dc',
  'join-table': '#e7ebef',
  outside: '#f6f8fa',
  note: '#fff6c9',
};

const DARK_HEADER_COLORS: typeof HEADER_COLORS = {
  entity: '#1d3a5f',
  abstract: '#3a2f63',
  'mapped-superclass': '#3a2f63',
  embeddable: '#1c4630',
  'join-table': '#30363d',
  outside: '#1c2128',
  note: '#473d16',
};

export const LIGHT_STYLE = `
text { font: 12px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace; fill: #1f2328 }
.frame rect { stroke: #c3ccd6; fill-opacity: .4 }
.frame text, .title { font-size: 14px; font-weight: bold }
.frame text, .subtitle, .type { fill: #57606a }
.type { text-anchor: end }
.key { font-size: 10px; font-weight: bold; fill: #9a6700 }
.primary { font-weight: bold }
.abstract .title, .mapped-superclass .title, .parent { font-style: italic }
.parent { fill: #6e40c9 }
.border { fill: none; stroke: #6e7b8a }
.outside .border { stroke-dasharray: 5 3 }
.link path { fill: none; stroke: #57606a; stroke-width: 1.2 }
.link .ends { fill: #fff }
.embedding .ends { fill: #57606a }
.inheritance .line { stroke-dasharray: 7 4 }
.far .line { stroke-opacity: .2 }
.name { font-weight: bold; text-anchor: middle }
.labelled, .names, .cover { display: none }
`;

const DARK_RULES: [selector: string, declarations: string][] = [
  ['text', 'fill: #e6edf3'],
  ['.paper', 'fill: #0d1117'],
  ['.body', 'fill: #161b22'],
  ['.frame rect', 'stroke: #3d444d; fill-opacity: .08'],
  ['.frame text, .subtitle, .type', 'fill: #a5b0bc'],
  ['.key', 'fill: #e3b341'],
  ['.parent', 'fill: #c5a3ff'],
  ['.link path', 'stroke: #8b949e'],
  ['.link .ends', 'fill: #0d1117'],
  ['.embedding .ends', 'fill: #8b949e'],
  ['.notes', `fill: ${DARK_HEADER_COLORS.note}`],
  ...Object.entries(DARK_HEADER_COLORS).map(([kind, color]): [string, string] => [`.${kind} .tint`, `fill: ${color}`]),
];

/** `scope` stands before each selector, so that a page can switch the theme by a class. */
export function darkStyle(scope = ''): string {
  return DARK_RULES.map(([selector, rules]) => `${selector.replace(/^|(?<=, )/g, scope)} { ${rules} }\n`).join('');
}

/** The scale below which the rows of a box are too small to read. */
const DISTANT = 0.4;

/** In an image, a media query asks for the size at which the image is shown. */
export function imageStyle(width: number): string {
  return (
    `@media (prefers-color-scheme: dark) {\n${darkStyle()}}\n` +
    `@media (max-width: ${Math.round(width * DISTANT)}px) {\n` +
    '.names, .cover { display: inline }\n.box:not(.note) .rows, .box:not(.note) .header { display: none }\n}\n'
  );
}
