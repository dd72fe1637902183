import { TestEnvironment } from 'jest-environment-jsdom';

/** A data router needs the Fetch API, which jsdom lacks. Node's accepts only Node's own parts. */
const FROM_NODE = [
  'AbortController',
  'AbortSignal',
  'Headers',
  'ReadableStream',
  'Request',
  'Response',
  'TextDecoder',
  'TextEncoder',
  'URLSearchParams',
];

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    for (const name of FROM_NODE) this.global[name] = globalThis[name];
  }
}
