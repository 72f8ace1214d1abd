// What the options of flash.nvim and leap.nvim are called here. A pasted config is answered from this, and the help
// prints it.
import { isTable } from '../core/config/readers';
import { warnOnce } from '../core/config/schema';

type Table = Record<string, unknown>;

/** @public Also read by the script that writes the help. Each row is their option, or its usual setting, and ours. */
export const TRANSLATIONS: Record<string, [theirs: string, ours: string][]> = {
  'flash.nvim': [
    ['labels', 'jump2d.labels'],
    ['label.exclude', 'jump2d.labels'],
    ['label.uppercase = false', "jump2d.labels = 'asdfghjklqwertyuiop'"],
    ['label.before = true', "jump2d.view.label_position = 'before'"],
    ['label.after = false', "jump2d.view.label_position = 'before'"],
    ['label.min_pattern_length', 'jump2d.min_length'],
    ['highlight.backdrop', 'jump2d.view.backdrop'],
    ['jump.autojump = true', "jump2d.autojump = 'lone'"],
    ["jump.pos = 'end'", "jump2d.land = 'end'"],
    ['jump.inclusive', 'jump2d.inclusive'],
    ["search.mode = 'fuzzy'", "jump2d.match.mode = 'fuzzy'"],
    ['search.multi_window', 'jump2d.allowed_windows.not_current'],
    ['search.exclude', 'jump2d.window_filter'],
    ['search.wrap = false', "jump2d.direction = 'forward'"],
    ['prompt.enabled = false', 'jump2d.silent = true'],
    ['modes.search.enabled', 'jump2d.search_labels'],
    ['modes.char.enabled = false', 'jump = false'],
    ['modes.char.jump_labels', 'jump.labels'],
    ['modes.char.multi_line', 'jump.multiline'],
    ['modes.char.keys', 'jump.mappings'],
    ['modes.char.autohide = true', "jump.highlight = 'none'"],
    ['modes.treesitter.labels', 'jump2d.modes.treesitter.labels'],
  ],
  'leap.nvim': [
    ['safe_labels', 'jump2d.safe_labels'],
    ['equivalence_classes', 'jump2d.match.equivalents'],
    ['case_sensitive = true', "jump2d.match.case = 'match'"],
    ['preview', 'jump2d.view.preview'],
    ['preview_filter', 'jump2d.view.preview'],
    ['keys.next_target', 'jump2d.keys.next'],
    ['keys.prev_target', 'jump2d.keys.previous'],
    ['special_keys.next_target', 'jump2d.keys.next'],
    ['special_keys.prev_target', 'jump2d.keys.previous'],
    ['labeled_modes', 'jump.labels'],
  ],
};

/** The rest of theirs. `jump` and `keys` are ours too, so only those fields are named. */
const UNMATCHED =
  'label highlight search prompt modes remote_op special_keys vim_opts jump.jumplist jump.history jump.register ' +
  'jump.nohlsearch jump.offset keys.next_group keys.prev_group';
const MOST_NAMED = 3;

/** Removes what is at a dotted path, and returns it. The tables on the way are replaced by copies. */
function take(config: Table, path: string): unknown {
  const [name, rest] = string.match(path, '^([^.]+)%.?(.*)');
  const value = config[name!];
  if (rest === '') {
    config[name!] = undefined;
    return value;
  }
  return isTable(value) ? take((config[name!] = { ...(value as unknown as Table) }), rest!) : undefined;
}

function addPaths(paths: string[], path: string, value: unknown): void {
  if (!isTable(value) || value.has(1)) {
    if (value !== undefined) paths.push(`\`${path}\``);
  } else for (const [name, field] of pairs(value)) addPaths(paths, `${path}.${tostring(name)}`, field);
}

/** A copy of the config without their options, for each of which the user is told ours. */
export function translate(given: object): Table {
  const config: Table = { ...given };
  for (const [plugin, rows] of pairs(TRANSLATIONS)) {
    for (const [theirs, ours] of rows) {
      const isSet = take(config, string.match(theirs, '%S+')[0]!) !== undefined;
      const whose = theirs === 'labels' ? '' : ` of ${plugin}`;
      if (isSet) warnOnce('reflex', `\`${theirs}\`${whose} is \`${ours}\` here`);
    }
  }
  const rest: string[] = [];
  for (const [path] of string.gmatch(UNMATCHED, '%S+')) addPaths(rest, path!, take(config, path!));
  if (rest.length === 0) return config;
  table.sort(rest);
  const more = rest.length > MOST_NAMED ? ` and ${rest.length - MOST_NAMED} more` : '';
  const named = table.concat(rest, ', ', 1, Math.min(rest.length, MOST_NAMED));
  warnOnce('reflex', `there is no option like ${named}${more}; see :help reflex-translations`);
  return config;
}
