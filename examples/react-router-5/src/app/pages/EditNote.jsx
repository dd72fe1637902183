import { useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Prompt } from 'react-router-dom';
import { selectBook } from '../reducers';
import { NotFound } from './NotFound';

export function EditNote({ match }) {
  const { slug } = match.params;
  const dispatch = useDispatch();
  const book = useSelector((state) => selectBook(state, slug));
  const [note, setNote] = useState(book?.note);
  if (!book) return <NotFound />;

  function save(event) {
    event.preventDefault();
    dispatch({ type: 'SAVE_NOTE', slug, note });
  }

  return (
    <form onSubmit={save}>
      <Prompt when={note !== book.note} message="Leave without saving the note?" />
      <h1>Your note on {book.title}</h1>
      <label>
        Note
        <textarea rows={4} value={note} onChange={(event) => setNote(event.target.value)} />
      </label>
      <button>Save</button>
    </form>
  );
}
