import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => join(ROOT, folder, path));
const read = (path) => readFileSync(path, 'utf8');
const PAGES = [join(ROOT, 'README.md'), ...filesIn('docs', /\.md$/)];

describe('the docs', () => {
  it('list every diagnostic code', () => {
    const sources = ['src', 'scripts', 'xslt'].flatMap((folder) => filesIn(folder, /\.(ts|js|xsl)$/)).map(read);
    const codes = new Set(
      sources.flatMap((text) =>
        [...text.matchAll(/\bcode(?:=|: |" select=")["']([A-Z][A-Z_\d]+)["']/g)].map((match) => match[1]),
      ),
    );
    const manual = PAGES.map(read).join();
    expect(codes.size).toBeGreaterThan(20);
    expect([...codes].filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
  });

  it('link only to files that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map((match) => join(dirname(page), match[1])),
    );
    expect(links.length).toBeGreaterThan(10);
    expect(links.filter((path) => !existsSync(path))).toEqual([]);
  });

  it('link only to headings that exist', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)]
        .filter(([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor))
        .map(([link]) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('are all in the table of the README', () => {
    const readme = read(PAGES[0]);
    expect(
      readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md') && !readme.includes(`docs/${name}`)),
    ).toEqual([]);
  });
});
