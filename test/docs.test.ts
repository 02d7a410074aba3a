import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CODES } from '../src/diagnostics/codes.js';
import { filesIn, findIn, read, ROOT } from './support/project-files.js';

const MANUAL = filesIn(['docs'], /\.md$/);
const PAGES = ['README.md', ...MANUAL];
const SOURCES = filesIn(['src', 'scripts', 'xslt', 'config', 'assets', 'bench'], /\.(ts|xsl|xsd|xml|css|php)$/);

const exists = (path) => existsSync(join(ROOT, path));
const proseOf = (page) => read(page).replace(/^ *```[^]*?^ *```/gm, '');
const anchorsOf = (page) =>
  findIn([page], /^#+ (.*)/gm, proseOf).map(({ found }) =>
    found
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const LINKS = findIn(PAGES, /\]\((?!https?:)([^)]+)\)/g, proseOf).map(({ file, found }) => {
  const [path, anchor] = found.split('#');
  return { file, target: path ? posix.join(posix.dirname(file), path) : file, anchor };
});

// A PHP application has src/ and config/ too. Its folders in src/ start with a capital, and its files end otherwise.
const OWN_PATH =
  /(?<![\w/.-])((?:src\/[a-z]|(?:docs|scripts|xslt|test|fixtures|assets|bench|\.ci)\/\w)[\w./-]*[\w/]|config\/[\w.-]+\.(?:xsd|cfg\.xml|settings\.xml))/g;

describe('the manual', () => {
  it('has at most 30 pages', () => {
    expect(MANUAL.length).toBeLessThanOrEqual(30);
  });

  it('has each page in a table of the README', () => {
    const listed = findIn(['README.md'], /^\| \[.*?\]\((.*?)\)/gm).map(({ found }) => found);
    expect(listed.toSorted()).toEqual(MANUAL.toSorted());
  });

  it('links only to files that exist', () => {
    expect(LINKS.length).toBeGreaterThan(100);
    expect(LINKS.filter(({ target }) => !exists(target))).toEqual([]);
  });

  it('links only to headings that exist', () => {
    const toHeadings = LINKS.filter(({ anchor }) => anchor !== undefined);
    expect(toHeadings.length).toBeGreaterThan(20);
    expect(toHeadings.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
  });

  it('explains each diagnostic code once, and no other', () => {
    const entries = findIn(['docs/reference/diagnostics.md'], /^- ((?:`\w+`(?:, )?)+)(?: \(.*?\))?: \S/gm);
    expect(entries.flatMap(({ found }) => found.match(/\w+/g)).toSorted()).toEqual(CODES.toSorted());
  });

  it('names only source files and stylesheets that exist', () => {
    const paths = findIn(PAGES, OWN_PATH);
    const stylesheets = findIn(PAGES, /ormshift:\/([\w./-]+\.xsl)/g);
    expect(paths.length).toBeGreaterThan(50);
    expect(paths.filter(({ found }) => !exists(found))).toEqual([]);
    expect(stylesheets.filter(({ found }) => !exists(`xslt/${found}`))).toEqual([]);
  });
});

describe('comments and messages', () => {
  it('name only pages and source files that exist', () => {
    const paths = findIn(SOURCES, OWN_PATH).filter(({ found }) => /\.(md|ts|js|xsl|xsd|xml)$/.test(found));
    expect(paths.length).toBeGreaterThan(20);
    expect(paths.filter(({ found }) => !exists(found))).toEqual([]);
  });
});
