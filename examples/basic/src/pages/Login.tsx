import { isInternalPath, replacePath } from 'redux-named-routes';
import { useQueryParam } from 'redux-named-routes/react';
import { routes } from '../routes';
import { session } from '../slices';
import { useAppDispatch } from '../store';
import { Button } from '../ui/Button';

export function Login() {
  const dispatch = useAppDispatch();
  const [next] = useQueryParam(routes.login, 'next');

  function signIn() {
    dispatch(session.actions.signedIn());
    // Anyone can write a link with any `next`, so it is followed only if it stays in the app.
    dispatch(isInternalPath(next) ? replacePath(next) : replacePath(routes.users));
  }

  return (
    <div className="card stack">
      <h1>Sign in</h1>
      <p className="muted">Notes and Admin take an account. The sample one has no password.</p>
      <div className="actions">
        <Button primary onClick={signIn}>
          Use the sample account
        </Button>
      </div>
    </div>
  );
}
