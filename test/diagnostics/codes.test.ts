// tsc checks the codes in src/ and scripts/. These tests check those that it cannot see.
import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/diagnostics/codes.js';
import { filesIn, findIn, read } from '../support/project-files.js';

const CODE_IN_STYLESHEET = /(?:\bcode=|@code\s*!?=\s*|name="code"\s+select="|name="code"(?=>))["'>]([^"'{<]+)/g;
const inStylesheets = findIn(filesIn(['xslt'], /\.xsl$/), CODE_IN_STYLESHEET);

describe('the list of diagnostic codes', () => {
  it('has every code of the built-in stylesheets', () => {
    expect(inStylesheets.length).toBeGreaterThan(20);
    expect(inStylesheets.filter(({ found }) => !CODES.includes(found))).toEqual([]);
  });

  it('has every code that the built-in configuration sets a rule for', () => {
    const rules = findIn(filesIn(['config'], /\.xml$/), /"Validate\/([^"]*)"/g);
    expect(rules.length).toBeGreaterThan(0);
    expect(rules.filter(({ found }) => !CODES.includes(found))).toEqual([]);
  });

  it('has no code that nothing reports', () => {
    // A comparison or a list, such as the list of codes itself, only mentions a code.
    const withoutMentions = (file) => read(file).replace(/[!=]== '\w+'|\[\s*('\w+',?\s*)+/g, '');
    const inSource = findIn(filesIn(['src', 'scripts'], /\.ts$/), /'([A-Z][A-Z\d_]+)'/g, withoutMentions);
    const reported = new Set([...inSource, ...inStylesheets].map(({ found }) => found));
    expect(CODES.filter((code) => !reported.has(code))).toEqual([]);
  });
});
