// Collects annotations, attributes and new members by declaration, and builds one PHP tree for each file.
import type { Element } from '../../tree/element.js';
import { isAtLeast } from '../composer.js';
import { nameOf } from '../model/queries.js';
import { shortName } from '../words.js';
import type { Declared } from './class-index.js';
import type { Job } from './dialect.js';
import { marksOn, unimportedPrefix } from './find-marks.js';
import { type Lineage, lineageOf } from './lineage.js';
import { fitToPhp, olderPhp } from './older-php.js';
import { distinct, type Member, type Rendered } from './render-classes.js';

export class FileTrees {
  readonly olderPhp: number[] | undefined;
  files = new Map<string, Element>();
  /** For each class or member that was read, its counterpart here. */
  #counterparts = new Map<Element, Element>();

  constructor(readonly job: Job) {
    this.olderPhp = olderPhp(job);
  }

  marksAt(node: Element): Element[] {
    return this.#counterparts.get(node)?.children.filter(({ name }) => name === 'mark') ?? [];
  }

  setMarks(holder: Declared, node: Element, marks: Element[]): void {
    const counterpart = this.#counterpart(holder, node);
    const asWritten = marks.map((mark) => this.#withParameters(holder, node, mark));
    counterpart.children = [...asWritten, ...counterpart.children.filter(({ name }) => name !== 'mark')];
  }

  addMembers(holder: Declared, members: Element[]): void {
    if (this.olderPhp) for (const member of members) fitToPhp(this.job, this.olderPhp, member);
    this.#counterpart(holder, holder.node).children.push(...members);
  }

  addClass(file: string, node: Element): void {
    this.#file(file).children.push(node);
    if (!this.olderPhp) return;
    fitToPhp(this.job, this.olderPhp, node);
    if (!isAtLeast(this.olderPhp, 7)) this.#file(file).attributes._strict = 'false';
  }

  /** Adds the annotations or attributes of a class that has this mapping already, each where its member is declared. */
  async addExisting({ lineage, marks, properties, methods, listeners }: Rendered): Promise<void> {
    if (!lineage) return;
    this.setMarks(lineage.declared, lineage.declared.node, marks);
    delete this.#counterpart(lineage.declared, lineage.declared.node).attributes._partial;
    for (const [name, member] of properties) {
      const site = lineage.properties.get(name);
      if (site && !this.#counterparts.has(site.node)) this.setMarks(site.holder, site.node, member.marks);
    }
    this.addEvents(lineage, methods);
    for (const [name, marked] of listeners) {
      const declared = await this.job.index.near(lineage.declared.file).find(name);
      if (declared) this.addEvents(await lineageOf(this.job.index, declared), marked);
    }
  }

  /** A method that several classes share has the events of them all. */
  addEvents(lineage: Lineage, methods: Map<string, Member>): void {
    for (const [key, { marks }] of methods) {
      const site = lineage.methods.get(key);
      if (site) this.setMarks(site.holder, site.node, distinct([...this.marksAt(site.node), ...marks]));
    }
  }

  #counterpart(holder: Declared, node: Element): Element {
    let counterpart = this.#counterparts.get(node);
    if (counterpart) return counterpart;
    const isClass = node === holder.node;
    counterpart = this.job.context.tree.element(node.name, {
      name: nameOf(node),
      declaration: node.attributes.declaration,
      _partial: isClass ? 'true' : undefined,
    });
    this.#counterparts.set(node, counterpart);
    // Nothing in vendor/ is written or accounted for.
    if (!isClass) this.#counterpart(holder, holder.node).children.push(counterpart);
    else if (!holder.isVendor) this.#file(holder.file, holder).children.push(counterpart);
    return counterpart;
  }

  #file(path: string, holder?: Declared): Element {
    const { job } = this;
    const { element } = job.context.tree;
    const file =
      this.files.get(path) ??
      element(
        'php',
        {},
        job.dialect.vocabularies.map((vocabulary) => {
          const { namespace, alias } = vocabulary;
          return element('vocabulary', {
            namespace,
            alias,
            notation: job.notation,
            unimported: holder && unimportedPrefix(job, holder, vocabulary),
          });
        }),
      );
    this.files.set(path, file);
    return file;
  }

  /** The order of parameters can depend on the version that the file was written for. */
  #withParameters(holder: Declared, node: Element, mark: Element): Element {
    const name = shortName(mark.attributes.class ?? '');
    const written = marksOn(this.job, holder, node).find(
      (it) => it.signature?.name === name && it.mark.children.some(({ attributes }) => attributes.key === undefined),
    );
    if (!written?.signature) return mark;
    const _parameters = this.job.dialect.positional(written.signature, written.mark, this.job).join(' ');
    return { ...mark, attributes: { ...mark.attributes, _parameters } };
  }
}
