// Which Laravel an application has, since the same migration makes other tables under another release.
import { applicationText, type ScriptContext } from 'ormshift/kit';

const PACKAGES = ['laravel/framework', 'illuminate/database', 'laravel/lumen-framework', 'illuminate/support'];
const NEWEST = [13, 0];

export class Release {
  readonly version: number[];
  /** Whether Doctrine's DBAL is installed, which `change()` and `renameColumn()` go through before Laravel 11. */
  readonly hasDbal: boolean;
  /** Whether Composer's files name the release. Otherwise it is taken to be the newest. */
  readonly isStated: boolean;
  /** Without a lock, Composer installs the last release of a major version. */
  readonly #isLatest: boolean;

  constructor(context: ScriptContext) {
    const [lock, manifest] = [applicationText(context, 'composer.lock'), applicationText(context, 'composer.json')];
    const quoted = (name: string): string => `"${name.replace('/', String.raw`\\?/`)}"`;
    const first = (text: string, pattern: (name: string) => string): string | undefined =>
      PACKAGES.map((name) => new RegExp(pattern(quoted(name))).exec(text)?.[1]).find(Boolean);
    const locked = first(lock, (name) => String.raw`"name":\s*${name},\s*"version":\s*"v?(\d+\.\d+)`);
    const allowed = first(manifest, (name) => String.raw`${name}\s*:\s*"([^"]*\d[^"]*)"`)?.replace(/<=?\s*[\d.]+/g, '');
    const versions = [...(locked ?? allowed ?? '').matchAll(/(?<![\d.])(\d+)(?:\.(\d+))?/g)];
    const [major, minor = '0'] = versions.at(-1)?.slice(1) ?? [];
    this.version = major ? [Number(major), Number(minor)] : NEWEST;
    this.isStated = major !== undefined;
    this.#isLatest = !locked && major !== '5';
    const dbal = quoted('doctrine/dbal');
    this.hasDbal = new RegExp(String.raw`"name":\s*${dbal}`).test(lock) || new RegExp(dbal).test(manifest);
  }

  isAtLeast(major: number, minor: number = 0): boolean {
    const [ownMajor = 0, ownMinor = 0] = this.version;
    return ownMajor === major ? this.#isLatest || ownMinor >= minor : ownMajor > major;
  }
}
