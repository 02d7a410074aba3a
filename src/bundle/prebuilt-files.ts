export interface PrebuiltFiles {
  /** The digest of each file that the build worked from, by its path in the installation. */
  digests: Record<string, string>;
  /** For a file of the installation, what the build made of it, and all the files that went into that. */
  products: Record<string, { madeFrom: string[]; load: () => unknown }>;
  /** For a file of the configuration, the JSON of its tree. Its positions have no number of a source. */
  trees: Record<string, string>;
}

/** The build replaces this module. Without a build, nothing is made beforehand. */
export const PREBUILT: PrebuiltFiles = { digests: {}, products: {}, trees: {} };
