import type { Format } from '../../config/configuration.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { FilePlan } from '../../files/file-plan.js';
import type { Release, Todo, Upgrade, UpgradeRecipe } from '../../kit/upgrade-api.js';
import { isSame } from '../../model/canonical.js';
import { formatOf, withEntities } from '../../model/entities.js';
import { planConversion } from '../../pipeline/convert/plan-conversion.js';
import type { Sources } from '../../pipeline/convert/read-sources.js';
import { planWrites } from '../../pipeline/plan/plan-writes.js';
import type { Sifted } from '../../pipeline/read/set-aside.js';
import type { Run } from '../../pipeline/run/run.js';
import { validateWrite } from '../../pipeline/validation/validate-write.js';
import { children, clone, type Element, element, type Model } from '../../tree/element.js';
import type { Checklist } from './checklist.js';
import { Packages } from './packages.js';

/** What the applications of one run have in common. */
export interface Shared {
  recipe: UpgradeRecipe;
  target: Format;
  plan: FilePlan;
  checklist: Checklist;
  steps: readonly string[];
  keepXml: boolean;
  unloaded: Sifted['unloaded'];
  /** Whether the mappings of a format are left in it. */
  stays: (format: string) => boolean;
}

/** What the steps get for one application. */
export class ApplicationUpgrade implements Upgrade {
  readonly before: Model;
  after: Model;
  lenders: Upgrade[] = [];
  readonly steps: readonly string[];
  readonly keepXml: boolean;
  readonly packages: Packages;
  readonly run: Run;
  private readonly excused = new Set<string>();

  constructor(
    readonly share: Sources,
    private readonly shared: Shared,
  ) {
    this.run = share.run;
    this.before = this.after = element('model', {}, share.sources);
    this.steps = shared.steps;
    this.keepXml = shared.keepXml;
    this.packages = new Packages(share.run, shared.recipe);
  }

  readonly originalText = (path: string): string | undefined => this.run.disk.read(path)?.text;
  readonly deleteFile = (path: string): void => this.shared.plan.delete(path);
  readonly installed = (name: string): Release | undefined => this.packages.installed(name);
  readonly releaseOf = (name: string): Release | undefined => this.packages.releaseOf(name);
  readonly needs = (name: string, lowest: string, reason: string): void => this.packages.needs(name, lowest, reason);
  readonly todo = (item: Todo): void => this.shared.checklist.add(item);
  readonly excuse: Upgrade['excuse'] = (fault) => void this.excused.add(keyOf(fault));
  readonly isExcused = (finding: Finding): boolean => this.excused.has(keyOf(finding));

  async convert(): Promise<void> {
    const { plan, target, unloaded, stays } = this.shared;
    const moves = (module: Element): boolean => !stays(formatOf(module));
    const [modules, sources] = [this.share.modules.filter(moves), this.share.sources.filter(moves)];
    if (sources.length === 0) return;
    const conversion = { to: target.name, plan, unloaded, removeSource: true, isUpgrade: true };
    const result = await planConversion({ run: this.run, modules, sources }, conversion);
    this.after = element('model', {}, [...result, ...this.share.sources.filter((module) => !moves(module))]);
  }

  async editMappings(change: (model: Model) => void | Promise<void>): Promise<void> {
    const { run, after: earlier } = this;
    const { plan } = this.shared;
    const model = clone(earlier);
    await change(model);
    const changed = model.children.flatMap((module, index) => {
      const previous = children(earlier.children[index] ?? module, 'entity');
      const entities = children(module, 'entity').filter((entity, at) => !isSame(entity, previous[at] ?? entity));
      return entities.length > 0 ? [withEntities(module, entities)] : [];
    });
    if (changed.length === 0) return;
    const planned = await planWrites(run, changed, plan);
    const result = model.children.map((module) => ({
      ...module,
      children: module.children.map((entity) => planned.written.get(entity) ?? entity),
    }));
    this.after = element('model', {}, result);
  }

  /** Runs the rules on the result of all steps. What they still advise is left for the user. */
  async validate(): Promise<void> {
    const { run, share, todo } = this;
    const { plan, recipe, steps } = this.shared;
    const onAdvice = (finding: Finding): void => {
      const todos = recipe.todosFor(finding, steps);
      if (todos) todos.forEach(todo);
      else run.report(finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding);
    };
    const write = { plan, result: this.after.children, origins: new Map(), before: () => share.sources };
    await validateWrite(run, { ...write, isConversion: true, onAdvice, isExcused: this.isExcused });
  }
}

const keyOf = ({ code, entity, setting }: Partial<Finding>): string => [code, entity, setting].join('\0');
