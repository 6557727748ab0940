import { ErrorPage } from '../../views/pages/error-page.js';
import { NOT_FOUND_PATH } from '../urls.js';
import { pageRoute } from './page.js';
import type { RouteKind } from './route.js';

export const notFoundRoutes: RouteKind = ({ editions: [edition] }) => {
  const { notFoundTitle: title, notFoundText: description } = edition.locale.strings;
  const meta = { edition, path: NOT_FOUND_PATH, title, description, isHidden: true };
  const route = pageRoute(meta, () => <ErrorPage status={404} title={title} text={description} />);
  return [{ ...route, isReplaceable: true }];
};
