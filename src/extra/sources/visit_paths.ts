import type { Schema } from '../../reflex/core/config/schema';
import { fileItem } from '../../reflex/core/text/paths';
import { pathParts } from '../items/places';
import { readOptions, type WithDefaults } from '../options';
import type { SourceFactory } from '../source';
import type { VisitPathsOptions } from '../types/pickers';
import { cwdOption, everyVisit, loadMiniVisits, visitScope } from './support/visits';

export const options: Schema<WithDefaults<Omit<VisitPathsOptions, 'query'>, 'preserve_order' | 'recency_weight'>> = {
  cwd: cwdOption,
  filter: { type: ['function', 'string'] },
  preserve_order: { type: 'boolean', default: false },
  recency_weight: {
    type: 'number',
    default: 0.5,
    check: (weight) => (weight >= 0 && weight <= 1 ? undefined : `should be from 0 to 1, not ${weight}`),
  },
  sort: { type: 'function' },
};

export const source: SourceFactory<string> = (given) => {
  const { cwd, filter = everyVisit, preserve_order, recency_weight, sort } = readOptions('visit_paths', options, given);
  const visits = loadMiniVisits('visit_paths');
  if (!visits) return undefined;
  const { label, directory } = visitScope(cwd);
  const paths = visits.list_paths(cwd, { filter, sort: sort ?? visits.gen_sort.default({ recency_weight }) });
  return {
    name: `Visit paths (${label})`,
    cwd: directory,
    items: paths.map((path) => fileItem(path, directory)),
    hasFileIcons: true,
    listsFiles: true,
    parts: pathParts,
    preserveOrder: preserve_order,
  };
};
