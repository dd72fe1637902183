const BOOKS = {
  middlemarch: { title: 'Middlemarch', author: 'George Eliot', note: 'Start again at book four.' },
  'les-misérables': { title: 'Les Misérables', author: 'Victor Hugo', note: '' },
  'moby-dick': { title: 'Moby-Dick', author: 'Herman Melville', note: 'Keep the whale chapters.' },
};

function books(state = BOOKS, { type, slug, note }) {
  return type === 'NOTE_SAVED' ? { ...state, [slug]: { ...state[slug], note } } : state;
}

function visits(state = [], { type, visit }) {
  return type === 'VISITED' ? [...state, visit] : state;
}

export const reducers = { books, visits };

export const selectBook = ({ books }, slug) => (Object.hasOwn(books, slug) ? books[slug] : null);
