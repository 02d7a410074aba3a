import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FilePlan } from '../../../src/files/file-plan.js';
import { fingerprintOf } from '../../../src/model/canonical.js';
import { placedEntities } from '../../../src/model/entities.js';
import { ProjectFile } from '../../../src/pipeline/project/project-file.js';
import { Run } from '../../../src/pipeline/run/run.js';
import { FIXTURES, workspace } from '../../support/workspace.js';

const FROZEN = readFileSync(join(FIXTURES, 'project/version-1.xml'), 'utf8');

/** Opens the file, and gives its project and the text that saving it again would give. */
function open(app) {
  return Run.perform({ cwd: app.root }, async (run) => {
    const file = new ProjectFile(run);
    const project = await file.loadOrRefuse();
    const plan = new FilePlan(run.disk);
    await file.save(project, plan);
    return { project, saved: plan.read(file.path).text };
  });
}

describe('the project file of version 1', () => {
  it('is frozen', () => {
    expect(createHash('sha256').update(FROZEN).digest('hex').slice(0, 16)).toBe('2cb22bff8a976594');
  });

  it('opens with the fingerprints that it had, which cover all of each entity', async () => {
    const app = workspace({ 'ormshift.xml': FROZEN });
    const { diagnostics, project } = await open(app);
    expect(diagnostics).toEqual([]);
    expect(
      Object.fromEntries(placedEntities(project.modules).map(({ name, entity }) => [name, fingerprintOf(entity)])),
    ).toEqual({
      'Depot\\Record': 'adc461704466403e',
      'Depot\\Crate': '2aa222e5edbe7695',
      'Depot\\Shelf': '3d842b2cc2bdc5d8',
      'Depot\\Keeper': 'aad5e830cf42297f',
      'Depot\\Size': 'c9693a3782cba58b',
      'Ledger\\Entry': '228bde44bf7322c3',
    });
    expect(project.options).toEqual({
      doctrine: '2',
      'naming-strategy': 'underscore',
      'file-suffix': 'orm',
      mvc: 'None',
    });
    expect(project.scans).toEqual([
      { path: app.path('config'), exclude: ['/drafts/'], format: undefined },
      { path: app.path('ledger/schema.xml'), exclude: [], format: 'propel-xml' },
    ]);
  });

  it('is saved again with nothing lost', async () => {
    const { saved } = await open(workspace({ 'ormshift.xml': FROZEN }));
    // A project-fingerprint that equals the fingerprint need not be written.
    expect(saved).toBe(FROZEN.replace(/(fingerprint="(\w+)") project-fingerprint="\2"/, '$1'));
  });
});
