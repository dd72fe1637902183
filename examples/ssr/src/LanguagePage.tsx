import { Link, useRouteData } from 'redux-named-routes/react';
import type { Language } from './languages';
import { routes } from './routes';

export default function LanguagePage() {
  const { name, year, origin } = useRouteData<Language>(routes.languages.show)!;
  return (
    <>
      <h1>{name}</h1>
      <p>
        It dates from {year}, and came from {origin}.
      </p>
      <Link to="..">All languages</Link>
    </>
  );
}
