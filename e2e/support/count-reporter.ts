/** Ends a run with one plain line of counts. */
export default class CountReporter {
  onBegin(_config, suite) {
    this.suite = suite;
  }

  onExit() {
    const outcomes = this.suite?.allTests().map((test) => test.outcome()) ?? [];
    const count = (outcome) => outcomes.filter((each) => each === outcome).length;
    console.log(
      `${count('expected')} passed, ${count('unexpected') + count('flaky')} failed, ${count('skipped')} skipped`,
    );
  }

  printsToStdio() {
    return false;
  }
}
