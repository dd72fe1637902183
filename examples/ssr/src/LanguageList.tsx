import { useEffect, useRef } from 'react';
import { Link, useQueryParam, useRouteData } from 'redux-named-routes/react';
import type { Language } from './languages';
import { routes } from './routes';

export function LanguageList() {
  const languages = useRouteData<Language[]>(routes.languages.index)!;
  const [text, setText] = useQueryParam(routes.languages.index, 'q');
  const field = useRef<HTMLInputElement>(null);
  // Back and Forward change the query under what was typed.
  useEffect(() => field.current!.form!.reset(), [text]);

  return (
    <>
      <h1>Early languages</h1>
      {/* Until the script has loaded, the browser submits this form to the same URL. */}
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          setText(field.current!.value);
        }}
      >
        <input ref={field} name="q" type="search" aria-label="Name" defaultValue={text} />
        <button>Search</button>
      </form>
      {languages.length === 0 && <p>Nothing matches “{text}”.</p>}
      <ul>
        {languages.map(({ slug, name, year }) => (
          <li key={slug}>
            <Link to={routes.languages.show} params={slug} preload>
              {name}
            </Link>
            <span>{year}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
