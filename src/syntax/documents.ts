import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import type { Diagnostic, Finding, Report } from '../diagnostics/diagnostic.js';
import { cannotRead } from '../files/disk.js';
import type { Decoded } from '../files/encoding.js';
import { children, type Element } from '../tree/element.js';
import { Schema } from '../tree/schema.js';
import { type Document, DocumentCache } from './document-cache.js';
import { loadSyntax } from './load-syntax.js';
import { type StrayValue, strayValuesIn } from './stray-values.js';
import { syntaxError } from './syntax-error.js';
import { offsetOf, positionIn, type SourceText } from './syntax.js';

/** Every text that a run has parsed, so that a position can be traced back to its file and line. */
export class Documents {
  /** By file, the values in PHP whose bytes are not UTF-8. */
  readonly strayValues = new Map<string, StrayValue[]>();
  private readonly sources: SourceText[] = [];
  private readonly latest = new Map<string, SourceText>();
  private readonly cache = new DocumentCache();
  private readonly derived = new Set<SourceText>();
  private readonly lineStarts = new Map<SourceText, number[]>();

  isParsed(path: string, syntaxName: string): boolean {
    return this.latest.has(`${syntaxName} ${path}`);
  }

  /**
   * A text keeps its id, and so its positions, however often it is asked for.
   * @param knownTree Gives the tree of a text that need not be parsed.
   */
  async parse(
    path: string,
    content: Decoded,
    syntaxName: string,
    knownTree?: (source: SourceText) => Element | undefined,
  ): Promise<Document> {
    const { text, encoding, guessed, strayByteAt, isDerived, fault } = content;
    const known = this.latest.get(`${syntaxName} ${path}`);
    const identity = known?.text === text ? known : { id: this.sources.length, path, text };
    const cached = this.cache.get(identity.id);
    if (cached) return cached;
    this.sources[identity.id] = identity;
    this.latest.set(`${syntaxName} ${path}`, identity);
    if (isDerived) this.derived.add(identity);
    // A syntax may cache its own tree for this object, so it gets a copy, which can be freed afterwards.
    const source = { ...identity };
    if (fault) return { source, tree: undefined, findings: [cannotRead(path, fault).finding] };
    if (guessed && !encoding.strays && text.slice(0, 1000).includes('\0')) {
      const message = 'The file is binary, and not text.';
      return { source, tree: undefined, findings: [syntaxError(source, 0, message).finding] };
    }
    const findings: Finding[] = [];
    if (strayByteAt !== undefined) {
      findings.push({
        severity: 'error',
        code: 'MIXED_ENCODING',
        at: positionIn(source, strayByteAt),
        message: 'The file is partly UTF-8, but this character is not.',
        hint: 'Retype it, or save the whole file as UTF-8.',
      });
    } else if (guessed && !encoding.strays) {
      findings.push({
        severity: 'warning',
        code: 'GUESSED_ENCODING',
        at: positionIn(source, Math.max(0, text.search(/[^\0-\x7f]/))),
        message: `The file is not UTF-8, and is read as ${encoding.name}.`,
        hint: 'If it is in another encoding, save it as UTF-8.',
      });
    }
    const tree =
      knownTree?.(source) ?? (await loadSyntax(syntaxName)).read(source, (finding) => findings.push(finding));
    const values = tree && encoding.strays?.text === text ? strayValuesIn(tree, source, encoding.strays) : [];
    const [first] = values.toSorted((a, b) => offsetOf(a.at) - offsetOf(b.at));
    if (first && !content.isPlanned) {
      this.strayValues.set(path, values);
      findings.push({
        severity: 'warning',
        code: 'GUESSED_ENCODING',
        at: first.at,
        message: `"${first.text}" is not UTF-8, and is read as ${encoding.name}. In this file it keeps its bytes.`,
        hint: 'If it is in another encoding, save the file as UTF-8.',
      });
    }
    const document = { source, tree, findings };
    if (!content.isPlanned) this.cache.add(document);
    return document;
  }

  /** Reports under `code` where a tree breaks one of the installed XSDs, and says whether it is valid. */
  async validate(tree: Element, xsd: string, code: DiagnosticCode, report: Report): Promise<boolean> {
    const problems = new Schema(await schemaDocuments(xsd)).problemsIn(tree);
    for (const problem of problems) report({ severity: 'error', code, ...problem });
    return problems.length === 0;
  }

  parsedPaths(): string[] {
    return [...new Set(this.sources.map(({ path }) => path))];
  }

  sourceAt(position: string | undefined): SourceText | undefined {
    return position ? this.sources[Number.parseInt(position)] : undefined;
  }

  /** The position of an attribute of the XML element at `position`, or else that of the element. */
  positionOfAttribute(position: string, attribute: string): string {
    const source = this.sourceAt(position);
    const pattern = /(?:<[^\s>]+)?\s+([^\s=>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    pattern.lastIndex = offsetOf(position);
    for (let match; source && (match = pattern.exec(source.text));) {
      if (match[1] === attribute) return positionIn(source, match.index + match[0].search(/\s\S/) + 1);
    }
    return position;
  }

  locate({ places, ...finding }: Finding): Diagnostic {
    const diagnostic = this.locatePlace(finding);
    // A list of one would only repeat the diagnostic's own place.
    return places && places.length > 1
      ? { ...diagnostic, places: places.map((it) => this.locatePlace(it)) }
      : diagnostic;
  }

  private locatePlace<Placed extends { at?: string }>({ at, ...diagnostic }: Placed): Omit<Placed, 'at'> {
    const source = this.sourceAt(at);
    if (!at || !source) return diagnostic;
    if (this.derived.has(source)) return { ...diagnostic, file: source.path };
    const offset = offsetOf(at);
    const starts = this.lineStartsOf(source);
    let line = 1;
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
      if ((starts[line + step - 1] ?? Infinity) <= offset) line += step;
    }
    return { ...diagnostic, file: source.path, line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  private lineStartsOf(source: SourceText): number[] {
    let starts = this.lineStarts.get(source);
    if (!starts) {
      starts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
      this.lineStarts.set(source, starts);
    }
    return starts;
  }
}

async function schemaDocuments(path: string): Promise<Element[]> {
  const tree = (await loadSyntax('xml')).read({ id: -1, path, text: readFileSync(path, 'utf8') }, () => {});
  if (!tree) throw new Error(`${path} is damaged`);
  const included = children(tree, 'include').map(({ attributes }) =>
    resolve(dirname(path), attributes.schemaLocation ?? ''),
  );
  return [tree, ...(await Promise.all(included.map(schemaDocuments))).flat()];
}
