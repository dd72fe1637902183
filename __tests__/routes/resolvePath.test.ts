import { isInternalPath, resolvePath } from 'redux-named-routes';
import { errorOf } from '../support/app';

test.each([
  ['..', '/zoo/giraffe', '/zoo'],
  ['../', '/zoo/giraffe', '/zoo/'],
  ['.', '/zoo?x=1', '/zoo'],
  ['..?a=/#b/', '/zoo/giraffe', '/zoo?a=/#b/'],
  ['', '/zoo?x=1#h', '/zoo?x=1'],
  ['?', '/zoo?x=1', '/zoo'],
  ['/a/./b/%2e%2E/c', '/', '/a/c'],
  ['/a\\b', '/', '/a/b'],
  ['/a|b^c?d|e', '/', '/a%7Cb%5Ec?d|e'],
  ['/a?`', '/', '/a?%60'],
  ['/a?#', '/', '/a'],
  ['/a?next=//other.example', '/', '/a?next=//other.example'],
  ['./a:b', '/zoo', '/zoo/a:b'],
])('%j from %s is %s', (to, from, path) => {
  expect(resolvePath(to, from)).toBe(path);
});

const EXTERNAL = [
  '//other.example',
  '//..',
  '\\\\other.example',
  '/\t/other.example',
  '/\n\\other.example',
  ' //other.example',
  '/.//other.example',
  '/a/..//other.example',
  '/%2e//other.example',
  'java\nscript:void 0',
  '\u0001javascript:void 0',
  'HTTP:other.example',
  'data:text/html,x',
];

test.each(EXTERNAL)('%j is external', (text) => {
  expect(errorOf(() => resolvePath(text, '/')).code).toBe('EXTERNAL_URL');
  expect(isInternalPath(text)).toBe(false);
});

test.each([undefined, null, ['/a'], '', 'a', '?a', `/${'a'.repeat(131_072)}`])(
  'value %# is no internal path',
  (value) => expect(isInternalPath(value)).toBe(false),
);

test.each(['/', '/a?next=https://other.example#b', '/café'])('%s is an internal path', (text) => {
  expect(isInternalPath(text)).toBe(true);
});
