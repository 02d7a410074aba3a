// Loaded with --import, this has a process send itself STOP_SIGNAL just before its STOP_STEP-th change to the disk.
// STOP_CALLS narrows which calls count.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const CHANGING = 'writeFile write appendFile truncate rename link unlink rm mkdir rmdir chmod chown';
const { STOP_SIGNAL, STOP_STEP, STOP_CALLS = CHANGING } = process.env;

let step = 0;
for (const name of STOP_CALLS.split(' ').map((call) => `${call}Sync`)) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (step++ === Number(STOP_STEP)) process.kill(process.pid, STOP_SIGNAL);
    return original(...args);
  };
}
syncBuiltinESMExports();
