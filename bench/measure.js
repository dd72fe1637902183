import assert from 'node:assert/strict';

const ROUNDS = 15;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Holds each result, so that the engine can't drop the work. */
const sink = { value: undefined };

async function time({ create, run, isAsync }, inputs) {
  const subject = await create?.();
  const start = performance.now();
  if (isAsync) for (const input of inputs) sink.value = await run(input, subject);
  else for (const input of inputs) sink.value = run(input, subject);
  return ((performance.now() - start) * 1000) / inputs.length;
}

/**
 * Microseconds per input for each contender, round by round. A contender has `run(input, subject)`
 * and `read(result, subject)`, whose answer is checked against `expected(input)` before timing;
 * optionally `create()` for a fresh subject each round, and `limit` if it is too slow for all inputs.
 */
export async function race(contenders, inputs, expected) {
  const entries = Object.entries(contenders);
  for (const [name, { create, run, read = (result) => result, limit }] of entries) {
    const subject = await create?.();
    for (const input of inputs.slice(0, limit)) {
      const answer = read(await run(input, subject), subject);
      assert.deepEqual(answer, expected(input), `${name} is wrong for ${input.url}`);
    }
  }

  const rounds = Object.fromEntries(entries.map(([name]) => [name, []]));
  // The rounds below 0 warm up. The order turns each round, so that no one always runs first.
  for (let round = -3; round < ROUNDS; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, contender] = entries[(round + 3 + turn) % entries.length];
      const micros = await time(contender, inputs.slice(0, contender.limit));
      if (round >= 0) rounds[name].push(micros);
    }
  }
  return rounds;
}

/** The median of the ratios within each round, which a noisy machine disturbs least. */
export const ratio = (ours, theirs) => median(ours.map((micros, round) => micros / theirs[round]));

export function report(label, value, target) {
  const verdict = target && `  target ${target}: ${value <= target ? 'met' : 'MISSED'}`;
  console.log(`  ${label.padEnd(58)}${value.toPrecision(3).padStart(9)}${verdict ?? ''}`);
}
