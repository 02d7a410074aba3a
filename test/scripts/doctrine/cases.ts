// Each folder under fixtures/doctrine holds one mapping twice, in xml/ and in yaml/, and its classes.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FIXTURES } from '../../support/workspace.js';

export const CASES = readdirSync(join(FIXTURES, 'doctrine'));

export const DIRECTIONS = [
  { from: 'xml', to: 'yaml' },
  { from: 'yaml', to: 'xml' },
];
