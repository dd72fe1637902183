import TestSequencer from '@jest/test-sequencer';

const SLOW = /(types|declarations|docs|model|fuzz|properties|typeBudgets)\.test\.ts$/;

/** With no earlier run to go by, Jest starts short files last, and these would end on one core. */
export default class extends TestSequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => SLOW.test(b.path) - SLOW.test(a.path));
  }
}
