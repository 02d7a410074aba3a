import type { Element } from '../tree/element.js';

export const ENGINE_NAMES = ['libxslt', 'js'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

export interface XsltEngine {
  /** Throws a `Refusal` that names the stylesheet when it cannot be loaded or run. */
  transform(stylesheet: string, input: Element): Promise<Element>;
}

/** The functions of the namespace `urn:ormshift`, by local name. */
export type StylesheetFunctions = Record<string, (...args: (string | undefined)[]) => string>;
