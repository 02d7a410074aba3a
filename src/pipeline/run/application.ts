import { existsSync } from 'node:fs';
import type { Format } from '../../config/configuration.js';
import { parseAddress } from '../../database/address.js';
import { isDatabaseFile } from '../../database/source.js';
import { Refusal } from '../../diagnostics/diagnostic.js';
import { listFiles, type ScanNotes } from '../../files/list-files.js';
import { isInside, isUrl, portablePath } from '../../files/paths.js';
import type { Scan } from '../../model/project/project.js';
import type { ScanOptions } from './result.js';

/** The tree that a run works on. Folders are listed once, and only when asked for. */
export class Application {
  private readonly listings = new Map<Scan, string[]>();
  private readonly selections = new Map<string, string[]>();
  /** By format: the named files that it gets whatever their extension. */
  private readonly offered = new Map<string, string[]>();
  private readonly whole: Scan;

  constructor(
    readonly root: string,
    readonly scans: readonly Scan[],
    /** What the layout skips under the root. */
    private readonly exclude: readonly string[],
    private readonly notes?: ScanNotes,
  ) {
    this.whole = scans.find(({ path }) => path === root) ?? { path: root, exclude: [] };
  }

  scannedFiles(format: Format, extensions: readonly string[] = format.extensions): string[] {
    const { name, isDatabase, extensions: usual } = format;
    const scans = this.scans.filter((scan) => looksFor(scan, format));
    // Folders often hold unrelated dumps and databases, so only one that is named as a path is read.
    if (isDatabase)
      return [
        ...new Set(scans.filter(({ path, connection }) => connection ?? isDatabaseFile(path)).map(({ path }) => path)),
      ];
    const key = `${scans.map((scan) => this.scans.indexOf(scan)).join()} ${extensions.join()}`;
    const files =
      this.selections.get(key) ?? withExtension([...new Set(scans.flatMap((scan) => this.list(scan)))], extensions);
    this.selections.set(key, files);
    const offered = usual.every((extension) => extensions.includes(extension)) ? this.offered.get(name) : undefined;
    return offered ? [...new Set([...files, ...offered])] : [...files];
  }

  offer(path: string, format: Format): void {
    const { name } = format;
    if (this.scans.some((scan) => scan.path === path && looksFor(scan, format)))
      this.offered.set(name, [...(this.offered.get(name) ?? []), path]);
  }

  /** What the user has excluded from the scan of `path`. */
  exclusionsOf(path: string): string[] {
    return this.scans.flatMap((scan) => (scan.path === path ? scan.exclude : []));
  }

  allFiles(): string[] {
    const elsewhere = this.scans.filter(({ path }) => !isInside(this.root, path));
    return [this.whole, ...elsewhere].flatMap((scan) => this.list(scan));
  }

  allFilesWith(extensions: readonly string[]): readonly string[] {
    const key = `all ${extensions.join()}`;
    const files = this.selections.get(key) ?? this.selectWith(extensions);
    this.selections.set(key, files);
    return files;
  }

  protected selectWith(extensions: readonly string[]): string[] {
    return [...new Set(withExtension(this.allFiles(), extensions))];
  }

  list(scan: Scan): string[] {
    const exclude = [...this.skippedUnder(scan.path), ...scan.exclude];
    const files = this.listings.get(scan) ?? (existsSync(scan.path) ? listFiles({ ...scan, exclude }, this.notes) : []);
    this.listings.set(scan, files);
    return files;
  }

  /** The layout's patterns as a folder inside the root sees them. A skipped folder that is named is scanned. */
  private skippedUnder(folder: string): readonly string[] {
    if (folder === this.root) return this.exclude;
    if (isUrl(folder) || !isInside(this.root, folder)) return [];
    const start = `/${portablePath(this.root, folder)}/`;
    return this.exclude.flatMap((pattern) => {
      if (!pattern.startsWith('/')) return pattern;
      return pattern.startsWith(start) && pattern !== start ? pattern.slice(start.length - 1) : [];
    });
  }
}

/** A project's own folder may happen to be called lib or src, and then the folder above it is not its root. */
export function isWithinSourceFolder(scans: readonly Scan[], folder: string): boolean {
  return /[\\/](src|lib|library)$/.test(folder) && scans.every(({ path }) => isInside(folder, path));
}

export function withExtension(files: readonly string[], extensions: readonly string[]): string[] {
  const endings = extensions.map((extension) => `.${extension}`);
  const longest = Math.max(0, ...endings.map(({ length }) => length));
  return files.filter((file) => {
    const end = file.slice(-longest).toLowerCase();
    return endings.some((ending) => end.endsWith(ending));
  });
}

/** The scans that a command line asks for. */
export function scansFor({ paths = [], exclude = [], from }: ScanOptions, resolve: (path: string) => string): Scan[] {
  return paths.map((given) => {
    if (isUrl(given)) return { path: parseAddress(given).shown, exclude, format: from, connection: given };
    const path = resolve(given);
    if (!existsSync(path))
      throw new Refusal({ code: 'CANNOT_READ', file: path, message: 'There is no such file or folder.' });
    // A path that the shell completed starts from the working folder, and a pattern from the scanned one.
    const patterns = exclude.map((pattern) =>
      path !== resolve('.') || /^(\.\/|\/)/.test(pattern) ? asPattern(pattern, resolve(pattern), path) : pattern,
    );
    return { path, exclude: patterns, format: from };
  });
}

function asPattern(pattern: string, resolved: string, scanned: string): string {
  return pattern.includes('/') && isInside(scanned, resolved) ? `/${portablePath(scanned, resolved)}` : pattern;
}

/** Whether the user chose this format for the scan, with `--from`. */
export const asksFor = ({ format }: Scan, { name, variantOf }: Format): boolean =>
  format !== undefined && (format === name || format === variantOf);

const looksFor = (scan: Scan, format: Format): boolean => scan.format === undefined || asksFor(scan, format);
