import { reloadRouteData } from 'redux-named-routes';
import { useRouteError } from 'redux-named-routes/react';
import { useAppDispatch } from '../store';
import { Button } from './Button';

/** In a page, it tells of a refresh that failed. As a layout's error view, it takes the page's place. */
export function ErrorNotice() {
  const dispatch = useAppDispatch();
  const error = useRouteError();
  if (!error) return null;
  return (
    <div className="notice" role="alert">
      {error.message}
      <Button onClick={() => dispatch(reloadRouteData())}>Try again</Button>
    </div>
  );
}
