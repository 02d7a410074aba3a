import { fileURLToPath } from 'node:url';

/** The absolute path of something that ships with ormshift, such as `config/project.xsd`. */
export function installedPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
