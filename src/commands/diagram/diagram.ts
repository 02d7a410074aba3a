import { dirname, extname } from 'node:path';
import { Refusal, type Report } from '../../diagnostics/diagnostic.js';
import { FilePlan } from '../../files/file-plan.js';
import { placedEntities, nameOf, pathOf } from '../../model/entities.js';
import { drawingIn } from '../../model/project/drawing.js';
import { DEFAULT_PROJECT_FILE } from '../../model/project/project.js';
import { byApplication } from '../../pipeline/run/applications.js';
import { commit, recoverBatches } from '../../pipeline/commit/commit.js';
import { drawingOf } from '../../pipeline/read/designs.js';
import { loadModel, modelsByOrm, withoutFlaws } from '../../pipeline/read/load-model.js';
import type { CommonOptions, Result, ScanOptions, WriteOptions } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { neutralForm } from '../../pipeline/translate/translate.js';
import { children, type Element, element, type Module } from '../../tree/element.js';
import { buildGraph, type ViewedModule } from './build-graph.js';
import { DIAGRAM_FORMATS, type DiagramFormat } from './formats.js';
import type { Graph } from './graph.js';
import { layOut } from './layout/lay-out.js';
import { printDbml } from './print/dbml.js';
import { printDot } from './print/dot.js';
import { printHtml } from './print/html.js';
import { printMermaid } from './print/mermaid.js';
import { printSvg } from './print/svg.js';
import { select, type Selection } from './select.js';
import type { View } from './to-box.js';

export interface DiagramOptions extends CommonOptions, ScanOptions, Selection, Pick<WriteOptions, 'dryRun'> {
  /** The default follows the extension of `out`, and is otherwise `svg`. */
  format?: DiagramFormat;
  /** The default is classes for Doctrine 2 and for an ORM that has no tables, and otherwise tables. */
  view?: View;
  /** Write the diagram to this file. */
  out?: string;
}

export interface DiagramReport {
  diagram: string;
  boxes: number;
  links: number;
}

const PRINTERS: Record<DiagramFormat, (graph: Graph, report: Report) => string | Promise<string>> = {
  svg: async (graph, report) => printSvg(graph, await layOut(graph, report)),
  html: async (graph, report) => printHtml(graph, await layOut(graph, report)),
  mermaid: printMermaid,
  dot: printDot,
  dbml: printDbml,
};

const OTHER_EXTENSIONS = new Map(Object.entries({ htm: 'html', mmd: 'mermaid', gv: 'dot' }));

/** Draws a model: that under `paths`, or else that of the project file. */
export function diagram(options: DiagramOptions = {}): Promise<Result & Partial<DiagramReport>> {
  return Run.perform(options, async (run) => {
    const format = formatFor(options);
    const out = options.out && run.resolve(options.out);
    if (out) recoverBatches(run, [dirname(out)]);

    const { modules, projectTree, designs } = await loadModel(run, options, withoutFlaws(run.report));
    const sources = [
      run.resolve(options.project ?? DEFAULT_PROJECT_FILE),
      ...modules.map(pathOf),
      ...placedEntities(modules).map(({ file }) => file),
    ];
    if (out && sources.includes(out))
      throw new Refusal({ code: 'BAD_USAGE', file: out, message: '--out names a file that the model comes from.' });

    const viewed: ViewedModule[] = [];
    for (const share of await byApplication(run, modules)) {
      const view = format === 'dbml' ? 'tables' : options.view;
      const borrowed = new Set(share.borrowed.map(nameOf));
      const shown = await inView(share.run, [...share.modules, ...share.borrowed], view);
      viewed.push(...shown.filter(({ module }) => !borrowed.has(nameOf(module))));
    }
    run.log.haltOnErrors();
    const drawing = projectTree ? projectDrawing(projectTree) : await drawingOf(run, designs);
    const graph = select(buildGraph(viewed, drawing), options);
    const text = await PRINTERS[format](graph, run.report);
    if (out) {
      const plan = new FilePlan(run.disk);
      plan.write(out, text);
      await commit(run, plan, [dirname(out)], { isSourceCode: false });
    }
    return { diagram: text, boxes: graph.boxes.length, links: graph.links.length };
  });
}

function projectDrawing(tree: Element): Element {
  return element('drawing', { name: tree.attributes.name }, [...children(tree, 'note'), ...drawingIn(tree).children]);
}

function formatFor({ format, out = '', view }: DiagramOptions): DiagramFormat {
  const extension = extname(out).slice(1).toLowerCase();
  const wanted = format ?? OTHER_EXTENSIONS.get(extension) ?? (extension || 'svg');
  const known = DIAGRAM_FORMATS.find((name) => name === wanted);
  if (!known) {
    const hint = `Use --format with one of ${DIAGRAM_FORMATS.join(', ')}.`;
    throw new Refusal({ code: 'BAD_USAGE', message: `There is no diagram format called "${wanted}".`, hint });
  }
  if (known === 'dbml' && view === 'classes')
    throw new Refusal({ code: 'BAD_USAGE', message: 'DBML describes tables, and cannot show classes.' });
  return known;
}

async function inView(run: Run, modules: readonly Module[], asked: View | undefined): Promise<ViewedModule[]> {
  const viewed: ViewedModule[][] = [];
  const report: Report = (finding) => {
    if (finding.severity === 'error' || finding.code === 'ASSUMED_NAMING') run.report(finding);
  };
  for (const { context, model } of await modelsByOrm(run, modules, report)) {
    const wanted = asked ?? context.orm.settings.get('Diagram/View');
    const view = wanted !== 'classes' && context.has('spellOut') ? 'tables' : 'classes';
    const shown = view === 'tables' ? await neutralForm(model, context) : await context.call('resolve', model);
    viewed.push(shown.children.map((module) => ({ module, view, application: run.application.root })));
  }
  return viewed.flat();
}
