import { useEffect, useRef } from 'react';
import { Link, useQueryParam, useRouteData } from 'redux-named-routes/react';
import { listLoader } from './loaders';
import { routes } from './routes';
import { useTexts } from './texts';

export function LanguageList() {
  const texts = useTexts();
  const languages = useRouteData(listLoader) ?? [];
  const [text, setText] = useQueryParam(routes.site.languages.index, 'q');
  const field = useRef<HTMLInputElement>(null);
  // Back and Forward change the query under what was typed.
  useEffect(() => field.current!.form!.reset(), [text]);

  return (
    <>
      <h1>{texts.title}</h1>
      {/* Until the script has loaded, the browser submits this form to the same URL. */}
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          setText(field.current!.value);
        }}
      >
        <input
          ref={field}
          name="q"
          type="search"
          aria-label="Name"
          placeholder="Name"
          defaultValue={text}
        />
        <button>{texts.search}</button>
      </form>
      {languages.length === 0 && <p>{texts.noMatch(text)}</p>}
      <ul>
        {languages.map(({ slug, name, year }) => (
          <li key={slug}>
            <Link to={routes.site.languages.show} params={{ slug }} preload>
              {name}
            </Link>
            <span>{year}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
