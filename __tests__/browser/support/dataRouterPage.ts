// Reads the page in ../pages/reactRouter.
const read = () => {
  const { path, pending } = app.store.getState().routing;
  const url =
    location.search === '?hash'
      ? location.hash.slice(1) || '/'
      : location.pathname + location.search + location.hash;
  return { path, url, page: document.querySelector('h1')?.textContent, pending: pending?.status };
};

export async function expectAt(tab, path, pending) {
  const name = /\w+/.exec(path.split(/[?#]/)[0])?.[0] ?? 'home';
  await tab.poll(read).toEqual({ path, url: path, page: name, pending });
}
