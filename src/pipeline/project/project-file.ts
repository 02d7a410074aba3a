import { dirname } from 'node:path';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import type { Decoded } from '../../files/encoding.js';
import type { FilePlan } from '../../files/file-plan.js';
import { installedPath } from '../../files/installation.js';
import { isInside } from '../../files/paths.js';
import { isSame } from '../../model/canonical.js';
import { differences } from '../../model/differences.js';
import { pathOf, settingsOf, withoutMarkers } from '../../model/entities.js';
import { addDrawing } from '../../model/project/drawing.js';
import { fromTree } from '../../model/project/from-tree.js';
import {
  DEFAULT_PROJECT_FILE,
  type Project,
  PROJECT_VERSION,
  type Scan,
  type SyncedModule,
} from '../../model/project/project.js';
import { afterExport, syncTree, toTree } from '../../model/project/to-tree.js';
import type { Document } from '../../syntax/document-cache.js';
import { loadSyntax } from '../../syntax/load-syntax.js';
import { children, type Element, element, type Module } from '../../tree/element.js';
import { isWithinSourceFolder } from '../run/application.js';
import { applyAttributeTypes, weighed } from './check-attributes.js';
import type { Run } from '../run/run.js';
import { errorsOnly } from '../scripts/script-context.js';

/** Reads and writes the project file. Writing merges, so a person's comments and layout of the text stay. */
export class ProjectFile {
  readonly path: string;
  readonly folder: string;
  private document: Document | undefined;

  constructor(
    private readonly run: Run,
    path = DEFAULT_PROJECT_FILE,
  ) {
    this.path = run.resolve(path);
    this.folder = dirname(this.path);
  }

  /** Reads the project, enters its application, and makes its options the run's defaults. */
  async load(): Promise<Project | undefined> {
    const content = this.run.disk.read(this.path);
    if (!content) return undefined;
    this.document = await this.run.documents.parse(this.path, content, 'xml');
    const tree = await this.validTreeOf(this.document);
    const outline = fromTree(tree, this.folder);
    this.run.frameworkOptions = { ...outline.options, ...this.run.frameworkOptions };
    this.enter(outline);
    return this.interpret(tree, this.run.report);
  }

  async loadOrRefuse(): Promise<Project> {
    const project = await this.load();
    if (project) return project;
    const hint = 'Create it with "ormshift import PATH", or name another with --project.';
    throw new Refusal({ code: 'NO_PROJECT', file: this.path, message: 'There is no project file.', hint });
  }

  get tree(): Element | undefined {
    return this.document?.tree;
  }

  /** Makes the project's application the one that the run works on. Only what was scanned decides its root. */
  enter(project: Project): void {
    const { scans } = project;
    const root = scans.length > 0 ? this.run.rootOf(scans, this.folder) : this.folder;
    const isWhole = scans.some(({ path }) => path === this.folder) || isWithinSourceFolder(scans, this.folder);
    this.run.enter(isWhole && isInside(root, this.folder) ? this.folder : root, withModulePaths(project));
  }

  /** Plans the whole file, and makes sure that it reads back as `project`. */
  async save(project: Project, plan: FilePlan, drawing?: Element): Promise<void> {
    const model = element(
      'model',
      {},
      project.modules.map((module) => withoutMarkers(module, ['_id', '_was', '_left'])),
    );
    const joined = await this.run.stages.transform(installedPath('xslt/project/join.xsl'), model, this.run.report);
    const tree = toTree({ ...project, modules: joined.children }, this.folder, this.document?.tree);
    if (drawing) addDrawing(tree, drawing);
    assertEqual(project.modules, (await this.saveTree(tree, plan)).modules);
  }

  /** Plans the file from an edited tree, and gives the project that it then holds. */
  async saveTree(tree: Element, plan: FilePlan): Promise<Project> {
    await this.plan(tree, plan);
    return new ProjectFile(this.run, this.path).open(plan.read(this.path) as Decoded);
  }

  /** Takes `content` for the file, and gives the project that it holds. The run stays in its application. */
  async open(content: Decoded): Promise<Project> {
    this.document = await this.run.documents.parse(this.path, content, 'xml');
    return this.interpret(await this.validTreeOf(this.document), errorsOnly(this.run.report));
  }

  /** Plans a change to the fingerprints. The renames are done, except in the entities that were `held` back. */
  async saveSync(
    modules: readonly Module[],
    synced: readonly SyncedModule[],
    held: readonly Element[],
    plan: FilePlan,
  ): Promise<void> {
    const tree = afterExport(this.document?.tree as Element, modules, held);
    const content = tree.children.filter(({ name }) => name !== 'sync');
    await this.plan({ ...tree, children: [...content, syncTree(synced, this.folder)] }, plan);
  }

  /** Plans the file from an edited tree, without reading it back. */
  async plan(tree: Element, plan: FilePlan): Promise<void> {
    this.run.stages.trace('project', tree);
    const xml = await loadSyntax('xml');
    const { source, tree: earlier } = this.document ?? {};
    const text = source && earlier ? xml.merge(source, earlier, tree, this.run.report) : xml.print(tree);
    plan.write(this.path, text);
  }

  private async validTreeOf({ tree, findings }: Document): Promise<Element> {
    const { run } = this;
    findings.forEach(run.report);
    run.log.haltOnErrors();
    const root = tree as Element;
    if (root.name === 'ormshift' && Number(root.attributes.version) > PROJECT_VERSION) {
      const message = `The project file has version ${root.attributes.version}, and this ormshift reads up to ${PROJECT_VERSION}.`;
      throw new Refusal({ code: 'NEWER_PROJECT', at: root.attributes._at, message, hint: 'Upgrade ormshift.' });
    }
    await run.documents.validate(root, installedPath('config/project.xsd'), 'BAD_PROJECT', run.report);
    run.log.haltOnErrors();
    return root;
  }

  private async interpret(root: Element, report: Report): Promise<Project> {
    const { run } = this;
    const complaints = applyAttributeTypes(run, root);
    const project = fromTree(root, this.folder);
    const model = await run.stages.transform(
      installedPath('xslt/project/split.xsl'),
      element('model', {}, project.modules),
      report,
    );
    project.modules = model.children;
    for (const { finding } of weighed(complaints, project)) report(finding);
    run.log.haltOnErrors();
    return project;
  }
}

function assertEqual(wanted: readonly Element[], written: readonly Element[]): void {
  const partsOf = (modules: readonly Module[]): Map<string | undefined, Element> =>
    new Map<string | undefined, Element>(
      modules.flatMap((module) => [
        [module.attributes._id, settingsOf(module)] as const,
        ...children(module, 'entity').map((entity) => [entity.attributes._id, entity] as const),
      ]),
    );
  const results = partsOf(written);
  for (const [id, part] of partsOf(wanted)) {
    const result = results.get(id);
    if (result && isSame(result, part)) continue;
    const [difference] = differences(part, result);
    const message = `The project file cannot hold ${part.attributes.name ?? 'a module'} as it is (${difference?.setting}).`;
    throw new Refusal({ code: 'BAD_OUTPUT', at: difference?.leftAt, message });
  }
}

/** Adds the modules that lie outside every scan, as one written by hand may. */
function withModulePaths({ scans, modules, synced }: Project): Scan[] {
  const places = [...modules.map((module) => ({ path: pathOf(module), format: module.attributes.format })), ...synced];
  const unscanned = places.filter(
    ({ path, format }) =>
      !scans.some(
        (scan) => (isInside(scan.path, path) || isInside(path, scan.path)) && (scan.format ?? format) === format,
      ),
  );
  return [...scans, ...unscanned.map(({ path, format }) => ({ path, format, exclude: [] }))];
}
