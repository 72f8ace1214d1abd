import type { Schema } from '../../reflex/core/config/schema';
import { fileItem } from '../../reflex/core/text/paths';
import { readOptions, type WithDefaults } from '../options';
import { showPlace, showText } from '../picker/preview/preview';
import type { SourceFactory } from '../source';
import type { Visit, VisitLabelsOptions } from '../types/pickers';
import { cwdOption, everyVisit, loadMiniVisits, visitScope, type VisitFilter } from './support/visits';

export const options: Schema<WithDefaults<Omit<VisitLabelsOptions, 'query'>, 'path'>> = {
  cwd: cwdOption,
  filter: { type: ['function', 'string'] },
  path: { type: 'string', default: '' },
  sort: { type: 'function' },
};

function passes(visit: Visit, filter: VisitFilter): boolean {
  return typeof filter === 'string' ? visit.labels?.[filter] === true : filter(visit);
}

export const source: SourceFactory<string> = (given) => {
  const { cwd, filter = everyVisit, path, sort } = readOptions('visit_labels', options, given);
  const visits = loadMiniVisits('visit_labels');
  if (!visits) return undefined;
  const { label: scope, directory } = visitScope(cwd);
  const pathsWith = (label: string): string[] =>
    visits.list_paths(cwd === '' ? cwd : directory, {
      filter: (visit) => passes(visit, label) && passes(visit, filter),
      sort: sort ?? visits.gen_sort.default({ recency_weight: 0.5 }),
    });
  const shorten = (paths: string[]): string[] => paths.map((full) => fileItem(full, directory));

  /** Once a label is chosen, the items are its paths. */
  let chosenPaths: string[] | undefined;
  return {
    name: `Visit labels (${scope})`,
    cwd: directory,
    items: visits.list_labels(path, cwd, { filter }),
    preview: (buffer, item) => {
      const full = chosenPaths?.find((candidate) => fileItem(candidate, directory) === item);
      if (full !== undefined) showPlace(buffer, { path: full });
      else showText(buffer, shorten(pathsWith(item)).join('\n'));
    },
    enter: (label, picker) => {
      if (chosenPaths) return false;
      chosenPaths = pathsWith(label);
      picker.restart(`Paths for "${label}" label`, directory, shorten(chosenPaths));
      return true;
    },
  };
};
