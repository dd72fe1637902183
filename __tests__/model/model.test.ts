import fc from 'fast-check';
import { createMemoryHistory, createPath } from 'history';
import { readEntries } from '../support/app';
import { sequences } from './commands';
import { runSequence } from './runSequence';

// The long mode: MODEL_RUNS=100000 npx jest __tests__/model
const numRuns = Number(process.env.MODEL_RUNS ?? 1000);
const seed = Number(process.env.MODEL_SEED ?? 20261220);

test(
  `${numRuns} random sequences keep the store, the history and the model in step`,
  async () => {
    const property = fc.asyncProperty(sequences, (commands) => {
      const history = createMemoryHistory({ initialEntries: ['/a'] });
      return runSequence(commands, {
        history,
        idle: () => new Promise(setImmediate),
        readAddress: () => createPath(history.location),
        readStack: () => [readEntries(history), history.index],
      });
    });
    await fc.assert(property, { numRuns, seed });
  },
  60_000 + numRuns * 50,
);
