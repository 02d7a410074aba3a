// When the stylesheet compiler crashes, libxslt takes over and the result is still right, so no assertion would notice.
import { afterAll, afterEach } from 'vitest';
import { compilerCrashes } from '../../src/xslt/load-engine.js';

const crashes = [];
const remember = (crash) => crashes.push(crash);

function failOnCrash() {
  const [crash] = crashes.splice(0);
  if (crash) throw new Error(`The stylesheet compiler crashed on ${crash.stylesheet}`, { cause: crash.error });
}

compilerCrashes.subscribe(remember);
afterEach(failOnCrash);
afterAll(() => {
  compilerCrashes.unsubscribe(remember);
  failOnCrash();
});
