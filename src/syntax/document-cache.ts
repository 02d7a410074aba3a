import type { Finding } from '../diagnostics/diagnostic.js';
import type { Element } from '../tree/element.js';
import type { SourceText } from './syntax.js';

export interface Document {
  source: SourceText;
  /** `undefined` when the text has errors. */
  tree: Element | undefined;
  findings: Finding[];
}

// A tree takes over ten times the memory of its text.
const KEPT_CHARACTERS = 6_000_000;
const RECENT_DOCUMENTS = 200;

/**
 * Keeps the first documents for the whole run, and the latest for a while. If it kept only the latest, a second pass
 * over the files would find each one evicted already.
 */
export class DocumentCache {
  private readonly kept = new Map<number, Document>();
  private readonly recent = new Map<number, Document>();
  private characters = 0;

  get(id: number): Document | undefined {
    return this.kept.get(id) ?? this.recent.get(id);
  }

  add(document: Document): void {
    const { id, text } = document.source;
    this.characters += text.length;
    (this.characters <= KEPT_CHARACTERS ? this.kept : this.recent).set(id, document);
    const [oldest] = this.recent.keys();
    if (oldest !== undefined && this.recent.size > RECENT_DOCUMENTS) this.recent.delete(oldest);
  }
}
