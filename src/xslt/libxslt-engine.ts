import { fileURLToPath, pathToFileURL } from 'node:url';
import { Refusal } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/message-of.js';
import { type Element, element } from '../tree/element.js';
import type { StylesheetFunctions, XsltEngine } from './engine.js';
import { type LibxsltModule, loadLibxslt } from './libxslt-module.js';
import { BUILT_IN_SCHEME, readStylesheet, resolveHref, stylesheetError } from './read-stylesheet.js';
import { fromWire, toWire } from './wire-format.js';

// Only URLs with an unknown scheme reach our resolver.
const SCHEME = 'local:';
const FUNCTION_SCHEME = 'function:';
const PARSER_OPTIONS = { noNetwork: 1 << 11, cdataAsText: 1 << 14, compact: 1 << 16, huge: 1 << 19, noXxe: 1 << 23 };
const PARSER_FLAGS = Object.values(PARSER_OPTIONS).reduce((flags, flag) => flags | flag);

const urlOf = (path: string): string => pathToFileURL(path).href.replace(/^file:/, SCHEME);
const pathOf = (url: string): string =>
  url.startsWith(BUILT_IN_SCHEME) ? resolveHref(url, '') : fileURLToPath(url.replace(SCHEME, 'file:'));

export async function createLibxsltEngine(functions: StylesheetFunctions): Promise<XsltEngine> {
  const failures: string[] = [];
  const libxslt = await loadLibxslt((url) => {
    try {
      if (!url.startsWith(FUNCTION_SCHEME)) return readStylesheet(pathOf(url));
      const { pathname, searchParams } = new URL(url);
      const result = functions[pathname.slice(1)]?.(...searchParams.values());
      return toWire(element('result', {}, result ?? ''));
    } catch (error) {
      // An exception cannot cross the C frames.
      failures.push(`${messageOf(error)}\n`);
      return undefined;
    }
  });
  return new LibxsltEngine({ ...libxslt, takeLog: () => failures.splice(0).join('') + libxslt.takeLog() });
}

/** The stylesheet on top of our functions. */
function withFunctions(stylesheet: string): string {
  const imports = [`${BUILT_IN_SCHEME}/functions.xsl`, urlOf(stylesheet)].map((href) =>
    element('xsl:import', { href }),
  );
  return toWire(
    element('xsl:stylesheet', { version: '1.0', 'xmlns:xsl': 'http://www.w3.org/1999/XSL/Transform' }, imports),
  );
}

class LibxsltEngine implements XsltEngine {
  private readonly compiled = new Map<string, number>();

  constructor(private readonly libxslt: LibxsltModule) {}

  transform(stylesheet: string, input: Element): Promise<Element> {
    try {
      const [root, second] = fromWire(this.apply(stylesheet, toWire(input)));
      if (!root || second) throw new Error('its output must have exactly one root element');
      return Promise.resolve(root);
    } catch (error) {
      const failure = `The stylesheet failed: ${messageOf(error)}`;
      return Promise.reject(error instanceof Refusal ? error : stylesheetError(stylesheet, failure));
    }
  }

  private apply(stylesheet: string, xml: string): string {
    const { c } = this.libxslt;
    const style = this.compile(stylesheet);
    const input = this.checked(this.parse(xml, 'input.xml'), stylesheet);
    const result = c._xsltApplyStylesheet(style, input, 0);
    const buffer = c._xmlAllocOutputBuffer(0);
    try {
      c._xsltSaveResultTo(buffer, this.checked(result, stylesheet), style);
      return this.libxslt.readText(c._xmlOutputBufferGetContent(buffer), c._xmlOutputBufferGetSize(buffer));
    } finally {
      c._xmlOutputBufferClose(buffer);
      c._xmlFreeDoc(result);
      c._xmlFreeDoc(input);
    }
  }

  private compile(stylesheet: string): number {
    let style = this.compiled.get(stylesheet);
    if (style === undefined) {
      const document = this.checked(this.parse(withFunctions(stylesheet), 'main.xsl'), stylesheet);
      style = this.checked(this.libxslt.c._xsltParseStylesheetDoc(document), stylesheet);
      this.compiled.set(stylesheet, style);
    }
    return style;
  }

  private parse(xml: string, url: string): number {
    const { c } = this.libxslt;
    const text = this.libxslt.allocate(xml);
    const name = this.libxslt.allocate(url);
    const document = c._xmlReadMemory(text.pointer, text.length, name.pointer, 0, PARSER_FLAGS);
    c._free(text.pointer);
    c._free(name.pointer);
    return document;
  }

  /** libxslt only logs some failures, such as that of `document()`, so anything in the log counts as a failure. */
  private checked(pointer: number, stylesheet: string): number {
    const log = this.libxslt.takeLog().trim();
    if (pointer !== 0 && log === '') return pointer;
    const place = /((?:local|ormshift):\/\S+?)(?::| line )(\d+)/.exec(log);
    const summary = log
      .split('\n')
      .slice(0, 3)
      .join(' ')
      .replace(/local:\/+/g, '/');
    const message = `The stylesheet failed: ${summary || 'libxslt gave no reason'}`;
    throw place?.[1]
      ? stylesheetError(pathOf(place[1]), message, Number(place[2]))
      : stylesheetError(stylesheet, message);
  }
}
