// What the apps with slow loaders have in common.
export const fetchRecord = (id) =>
  fetch(`/slow/record.json?id=${id}`)
    .then((response) => response.json())
    .then(({ title }) => ({ title: `${title} ${id}` }));

/** Each link that preloads lies two screens below the last, so only scrolling brings it into view. */
export function Menu({ plain, preloaded, RecordLink }) {
  return (
    <>
      {plain.map(({ id }) => (
        <RecordLink key={id} id={id} />
      ))}
      {preloaded.map(({ id }) => (
        <div key={id} style={{ marginTop: '200vh' }}>
          <RecordLink id={id} preload="viewport" />
        </div>
      ))}
    </>
  );
}
