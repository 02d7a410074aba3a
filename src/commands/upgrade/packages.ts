// The Composer packages of one application: which are installed, and which are too old for the result.
import { join } from 'node:path';
import { isAtLeast } from '../../kit/composer.js';
import type { Release, Todo, UpgradeRecipe } from '../../kit/upgrade-api.js';
import type { Run } from '../../pipeline/run/run.js';
import { endsBelow, lowestOf } from './constraints.js';
import { LAST_MAJOR, SYMFONY_COMPONENT } from './symfony-components.js';

type Constraints = Record<string, unknown>;

interface ComposerFile {
  require?: Constraints;
  'require-dev'?: Constraints;
  config?: { platform?: Constraints };
  extra?: { symfony?: { require?: unknown } };
  packages?: LockedPackage[];
  'packages-dev'?: LockedPackage[];
}

interface LockedPackage {
  name?: string;
  version?: string;
  require?: Constraints;
  replace?: Constraints;
}

export class Packages {
  private readonly manifest: ComposerFile;
  private readonly locked: LockedPackage[];
  private readonly needed = new Map<string, { lowest: Release; reason: string }>();

  constructor(
    private readonly run: Run,
    private readonly recipe: UpgradeRecipe,
  ) {
    this.manifest = parse(this.textOf('composer.json'));
    const lock = parse(this.textOf('composer.lock'));
    this.locked = [lock.packages, lock['packages-dev']].flatMap((list) => (Array.isArray(list) ? list : []));
  }

  installed(name: string): Release | undefined {
    const { require, 'require-dev': requireDev, config } = this.manifest;
    const locked =
      this.locked.find((it) => it.name === name) ?? this.locked.find((it) => it.replace?.[name] === 'self.version');
    return [locked?.version, config?.platform?.[name], require?.[name], requireDev?.[name]].map(lowestOf).find(Boolean);
  }

  releaseOf(name: string): Release | undefined {
    const installed = this.installed(name);
    const releases = [installed, lowestOf(this.recipe.lowestRelease(name, installed)), this.needed.get(name)?.lowest];
    return releases.reduce((latest, release) => (release && !isAtLeast(latest, ...release) ? release : latest));
  }

  needs(name: string, release: string, reason: string): void {
    const lowest = lowestOf(release) ?? [];
    if (!isAtLeast(this.needed.get(name)?.lowest, ...lowest)) this.needed.set(name, { lowest, reason });
  }

  /** Reports one loss for all packages that are too old. */
  reportOld(): void {
    const old = this.tooOld([...this.needed.keys()]);
    if (old.length === 0) return;
    const sentences = old.map((name) => {
      const lowest = this.releaseOf(name) ?? [];
      const needed = this.needed.get(name);
      const reason = isAtLeast(needed?.lowest, ...lowest) ? needed?.reason : this.recipe.goal;
      return `${name === 'php' ? 'PHP' : name} is ${this.installed(name)?.join('.')}, and ${lowest.join('.')} is needed for ${reason}.`;
    });
    this.run.report({
      severity: 'loss',
      code: 'OLD_PACKAGE',
      file: join(this.run.application.root, 'composer.json'),
      line: this.lineOf(old),
      message: sentences.join(' '),
      hint: `Run this first, or add --accept-loss OLD_PACKAGE and run it afterwards: ${this.commandFor(old)}`,
    });
  }

  /** The Composer command that follows the upgrade, if any is needed. */
  nextCommand(): string | undefined {
    const names = this.updatedNext();
    return names.length > 0 ? this.commandFor(names) : undefined;
  }

  /** The locked packages that the closing command does not update, and that would make Composer refuse it. */
  blockers(): Todo[] {
    const updated = this.withDependencies(this.updatedNext());
    const file = join(this.run.application.root, 'composer.json');
    const holding = this.locked.flatMap(({ name = '', version, require = {} }) => {
      const held = this.recipe.nextPackages.find((it) => endsBelow(require[it], this.releaseOf(it)));
      if (!held || updated.has(name) || this.recipe.nextPackages.includes(name)) return [];
      return {
        rule: 'blocking-package',
        file,
        line: this.lineOf([name]),
        message: `${name} ${version} requires ${held} ${String(require[held])}, and ${this.recipe.goal} needs ${this.releaseOf(held)?.join('.')} or later.`,
        remedy: 'Add a newer release of this package to the closing Composer command, or replace the package.',
      };
    });
    const symfony = this.movingSymfony(this.updatedNext());
    const ended = this.componentsOfBranch(symfony)
      .filter((name) => this.endsBefore(name, symfony))
      .map((name) => ({
        rule: 'blocking-package',
        file,
        line: this.lineOf([name]),
        message: `Symfony ${this.releaseOf(symfony ?? '')?.join('.')} has no ${name}.`,
        remedy: "Remove it from composer.json. Symfony's upgrade notes say what replaces it.",
      }));
    return [...holding, ...ended];
  }

  private updatedNext(): string[] {
    // Composer updates the ORM's own dependencies by itself, unless composer.json holds them back.
    const next = this.recipe.nextPackages.filter((name, at) => at === 0 || this.manifest.require?.[name]);
    const heldByFlex = this.recipe.nextPackages.filter((name) => this.isHeldByFlex(name));
    return [...new Set([...this.tooOld([...new Set([...this.needed.keys(), ...next])]), ...heldByFlex])];
  }

  /** Flex keeps every component on Symfony's branch, unless composer.json requires another release of it. */
  private isHeldByFlex(name: string): boolean {
    if (!SYMFONY_COMPONENT.test(name) || !this.manifest.extra?.symfony?.require) return false;
    const lowest = lowestOf(this.recipe.lowestRelease(name)) ?? [];
    return ![this.installed(name), this.releaseOf('symfony/framework-bundle')].some((it) => isAtLeast(it, ...lowest));
  }

  /** Composer updates what these packages require too, as far as composer.json does not hold it back. */
  private withDependencies(names: readonly string[]): Set<string> {
    const updated = new Set([...names, ...this.componentsBeside(this.movingSymfony(names))]);
    const own = { ...this.manifest.require, ...this.manifest['require-dev'] };
    for (const name of updated)
      for (const required of Object.keys(this.locked.find((it) => it.name === name)?.require ?? {}))
        if (!(required in own)) updated.add(required);
    return updated;
  }

  /** The one of `names` that takes Symfony to another branch. */
  private movingSymfony(names: readonly string[]): string | undefined {
    return names.find(
      (name) =>
        /^symfony\/(symfony|framework-bundle|doctrine-bridge)$/.test(name) &&
        !isAtLeast(this.installed(name), ...(this.releaseOf(name) ?? []).slice(0, 2)),
    );
  }

  /** The first line of composer.json that names one of the packages. */
  private lineOf(names: readonly string[]): number | undefined {
    const lines = this.textOf('composer.json').split('\n');
    return lines.findIndex((text) => names.some((name) => text.includes(`"${name}"`))) + 1 || undefined;
  }

  private tooOld(names: readonly string[]): string[] {
    const old = names.filter((name) => {
      const installed = this.installed(name);
      return installed && !isAtLeast(installed, ...(this.releaseOf(name) ?? []));
    });
    // symfony/symfony stands for all of its components.
    return old.filter((name) => !this.locked.some((it) => it.replace?.[name] && old.includes(it.name ?? '')));
  }

  private commandFor(names: readonly string[]): string {
    const releaseOf = (name: string): string => this.releaseOf(name)?.join('.') ?? '';
    const symfony = this.movingSymfony(names);
    // Composer takes these two settings over any constraint.
    const settings = [
      names.includes('php') && this.manifest.config?.platform?.php && `platform.php ${releaseOf('php')}`,
      symfony && this.manifest.extra?.symfony?.require && `extra.symfony.require "^${releaseOf(symfony)}"`,
    ].flatMap((setting) => (typeof setting === 'string' && setting ? `composer config ${setting}` : []));
    const { require = {}, 'require-dev': requireDev = {} } = this.manifest;
    const constraintOf = (name: string): string =>
      `"${name}:${name === 'php' ? '>=' : '^'}${releaseOf(names.includes(name) ? name : (symfony ?? name))}"`;
    const [forTests, forProduction] = [true, false].map((isDev) =>
      [...new Set([...names, ...this.componentsBeside(symfony)])]
        .filter((name) => (name in requireDev && !(name in require)) === isDev)
        .map(constraintOf)
        .join(' '),
    );
    return [
      ...settings,
      ...(forTests
        ? [`composer require --dev ${forProduction ? '--no-update' : '--with-all-dependencies'} ${forTests}`]
        : []),
      ...(forProduction ? [`composer require --with-all-dependencies ${forProduction}`] : []),
    ].join(' && ');
  }

  /** Symfony's components move together, and Composer changes no constraint that it is not given. */
  private componentsBeside(symfony: string | undefined): string[] {
    return this.componentsOfBranch(symfony).filter((name) => !this.endsBefore(name, symfony));
  }

  private endsBefore(component: string, symfony = ''): boolean {
    return isAtLeast(this.releaseOf(symfony), (LAST_MAJOR.get(component) ?? Infinity) + 1);
  }

  private componentsOfBranch(symfony: string | undefined): string[] {
    const major = symfony && this.installed(symfony)?.[0];
    return Object.keys({ ...this.manifest.require, ...this.manifest['require-dev'] }).filter(
      (name) => major && SYMFONY_COMPONENT.test(name) && this.installed(name)?.[0] === major,
    );
  }

  private textOf(name: string): string {
    return this.run.disk.read(join(this.run.application.root, name))?.text ?? '';
  }
}

function parse(text: string): ComposerFile {
  try {
    return (JSON.parse(text) as ComposerFile | null) ?? {};
  } catch {
    return {};
  }
}
