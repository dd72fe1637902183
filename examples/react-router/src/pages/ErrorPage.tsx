import { useDispatch } from 'react-redux';
import { isRouteErrorResponse, useRouteError } from 'react-router';
import { pushPath } from 'redux-named-routes';
import { routes } from '../routes';

export function ErrorPage() {
  const dispatch = useDispatch();
  const error = useRouteError();
  const isResponse = isRouteErrorResponse(error);
  return (
    <section className="error">
      <h1>{isResponse && error.status === 404 ? 'Not found' : 'Something went wrong'}</h1>
      <p>{isResponse ? error.data : String(error)}</p>
      <button onClick={() => dispatch(pushPath(routes.notes.index))}>All notes</button>
    </section>
  );
}
