import { useDispatch, useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

export function BookList({ history }) {
  const dispatch = useDispatch();
  const books = useSelector((state) => state.books);
  const search = useSelector((state) => state.router.location.search);
  const isFiltered = new URLSearchParams(search).has('noted');
  const shown = Object.entries(books).filter(([, { note }]) => note || !isFiltered);

  return (
    <>
      <h1>Books</h1>
      <ul>
        {shown.map(([slug, { title, author }]) => (
          <li key={slug}>
            <Link to={`/books/${slug}`}>{title}</Link>
            <span className="muted">{author}</span>
          </li>
        ))}
      </ul>
      <div className="actions">
        <button onClick={() => history.replace({ search: isFiltered ? '' : '?noted' })}>
          {isFiltered ? 'Show all' : 'Show only those with a note'}
        </button>
        <button onClick={() => dispatch({ type: 'WRITE_NEXT_NOTE' })}>Write the next note</button>
      </div>
    </>
  );
}
