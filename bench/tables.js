import { readGitHubTemplates, toPattern } from '../__tests__/support/github.js';

export const URL_COUNT = 20_000;

const SHAPES = [
  '',
  '/new',
  '/:id',
  '/:id/edit',
  '/:id/comments',
  '/:id/comments/:commentId',
  '/:id/files/:fileId/versions',
  '/:id/members/:memberId/roles/:roleId',
  '/archive/:year/:month',
  '/settings/general',
];

/** Resources of ten routes each, under ten sections. */
export function generatePatterns(count) {
  return Array.from({ length: count }, (_, i) => {
    const resource = Math.floor(i / SHAPES.length);
    return `/section${resource % 10}/resource${resource}${SHAPES[i % SHAPES.length]}`;
  });
}

/** Ten letters of each script, to spell numbers with. */
export const SCRIPTS = {
  Latin: 'abcdefghik',
  Cyrillic: 'абвгдежзик',
  CJK: '日本語商品検索設定者',
};

/** Routes that differ only in their first segment, a word of eight letters. */
export function generateSiblings(letters, count) {
  const spell = (number) => `${number}`.padStart(4, '0').replace(/\d/g, (digit) => letters[digit]);
  return Array.from({ length: count }, (_, i) => `/${spell(i)}${spell(count - i)}/:id`);
}

/** GitHub's REST paths, less those that differ only in a param's name, which peers refuse. */
export function readGitHubPatterns() {
  const patterns = readGitHubTemplates().map(toPattern).filter(Boolean);
  const spelt = patterns.map((p) => p.replace(/:[\w-]+/g, (key) => key.replaceAll('-', '_')));
  return [...new Map(spelt.map((p) => [p.replace(/:\w+/g, ':'), p])).values()];
}

/** Distinct URLs in a fixed random order, a tenth of them percent-encoded, with their answers. */
export function generateCases(patterns, count = URL_COUNT) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const cases = new Map();
  while (cases.size < count) {
    const index = random(patterns.length);
    const isEncoded = cases.size % 10 === 0;
    const params = {};
    const built = encodeURI(patterns[index]).replace(/:(\w+)/g, (_, key) => {
      params[key] = `${isEncoded ? 'café ' : 'v'}${random(1e6)}`;
      return encodeURIComponent(params[key]);
    });
    // A flat string, as one that came from the network is.
    const url = Buffer.from(built).toString();
    if (!cases.has(url) && (!isEncoded || url.includes('%')))
      cases.set(url, { url, index, params });
  }
  return [...cases.values()];
}
