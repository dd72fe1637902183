import { Link, useRouteData } from 'redux-named-routes/react';
import { languageLoader } from './loaders';
import { useTexts } from './texts';

export default function LanguagePage() {
  const texts = useTexts();
  const language = useRouteData(languageLoader);
  if (!language) return null;
  return (
    <>
      <h1>{language.name}</h1>
      <p>{texts.history(language.year, language.origin)}</p>
      <Link to="..">{texts.allLanguages}</Link>
    </>
  );
}
