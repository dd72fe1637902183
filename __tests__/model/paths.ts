// A masked page is one text, the mask and then the path, so that the two are compared together.
export const withMask = (path, mask) => (mask ? `${mask} ${path}` : path);
export const addressOf = (path) => path.split(' ')[0];
const withoutMask = (path) => path.split(' ').at(-1);
export const pageOf = (path) => withoutMask(path).split(/[?#]/)[0];
export const withHash = (path, hash) => path.split('#')[0] + hash;
export const withQuery = (path, q) => path.replace(/(\?[^#]*)?(?=#|$)/, `?q=${q}`);
export const withoutHash = (path) => withHash(withoutMask(path), '');
