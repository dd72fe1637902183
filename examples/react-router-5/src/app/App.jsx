import { useSelector } from 'react-redux';
import { NavLink, Redirect, Route, Switch } from 'react-router-dom';
import { Book } from './pages/Book';
import { BookList } from './pages/BookList';
import { EditNote } from './pages/EditNote';
import { NotFound } from './pages/NotFound';

export function App() {
  const visits = useSelector((state) => state.visits);
  return (
    <>
      <header>
        <strong>Shelf</strong>
        <nav>
          <NavLink exact to="/books">
            All books
          </NavLink>
        </nav>
      </header>
      <main>
        <Switch>
          <Redirect exact from="/" to="/books" />
          <Route exact path="/books" component={BookList} />
          <Route exact path="/books/:slug" component={Book} />
          <Route exact path="/books/:slug/edit" component={EditNote} />
          <Route component={NotFound} />
        </Switch>
      </main>
      <aside>
        <h2>The last location changes that a saga heard</h2>
        <pre>{visits.slice(-8).join('\n')}</pre>
      </aside>
    </>
  );
}
