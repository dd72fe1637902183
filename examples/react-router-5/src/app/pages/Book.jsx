import { useSelector } from 'react-redux';
import { Link, useLocation, useParams } from 'react-router-dom';
import { selectBook } from '../reducers';
import { NotFound } from './NotFound';

export function Book() {
  const { slug } = useParams();
  const { state: entryState = {} } = useLocation();
  const book = useSelector((state) => selectBook(state, slug));
  if (!book) return <NotFound />;

  return (
    <>
      <h1>{book.title}</h1>
      <p className="muted">by {book.author}</p>
      <p>{book.note || 'No note yet.'}</p>
      <div className="actions">
        {/* Relative, as in a browser: it replaces the last segment. */}
        <Link to={`${slug}/edit`}>Edit the note</Link>
        {entryState.isSaved && <span role="status">Saved</span>}
      </div>
    </>
  );
}
