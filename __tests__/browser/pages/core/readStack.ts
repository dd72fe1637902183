/** Resolves when the browser has moved. */
export const move = (delta) =>
  new Promise((resolve) => {
    addEventListener('popstate', () => setTimeout(resolve), { once: true });
    history.go(delta);
  });

/** The app's entries and the place among them. Without the Navigation API, they are walked. */
export async function readStack(first, length, expectedIndex) {
  if (window.navigation) {
    const urls = navigation.entries().map(({ url }) => url);
    return [urls.slice(first), navigation.currentEntry.index - first];
  }
  // From any other place the walk leaves the document, or never ends.
  if (expectedIndex) await move(-expectedIndex);
  const urls = [location.href];
  while (urls.length < length) urls.push(await move(1).then(() => location.href));
  return [urls, expectedIndex];
}
