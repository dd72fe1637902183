import { selectRouteData } from 'redux-named-routes';
import type { RootState } from './createApp';
import { languageLoader } from './loaders';
import { getTexts, selectLang } from './texts';

export function selectTitle(state: RootState): string {
  const { title } = getTexts(selectLang(state));
  const language = selectRouteData(state, languageLoader);
  return language ? `${language.name} · ${title}` : title;
}
