/** Closes a run with one plain line of counts. In CI, where everything is installed, a skipped test fails the run. */
export default class CountReporter {
  onTestRunEnd(modules) {
    const states = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result().state));
    const count = (wanted) => states.filter((state) => state === wanted).length;
    // A test deep inside a skipped group stays pending.
    const skipped = count('skipped') + count('pending');
    const mustRunAll = process.env.ORMSHIFT_REQUIRE_CONFORMANCE === '1';
    if (skipped > 0) {
      console.log(
        mustRunAll ? 'Tests were skipped, which CI does not allow.' : 'Skipped tests need what .ci/run installs.',
      );
      if (mustRunAll) process.exitCode = 1;
    }
    console.log(`${count('passed')} passed, ${count('failed')} failed, ${skipped} skipped`);
  }
}
