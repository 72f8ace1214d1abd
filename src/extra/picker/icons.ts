// The icons of files, from mini.icons or nvim-web-devicons.
import type { Place } from '../source';
import { pathOfPlace } from './item';

export interface Icon {
  /** With the space after it. */
  text: string;
  group?: string;
}

export type IconSource = (this: void, place: Place | undefined) => Icon;

type GlyphAndGroup = LuaMultiReturn<[glyph: string, group: string]>;

interface MiniIcons {
  get: (this: void, category: 'file' | 'directory' | 'lsp', name: string) => GlyphAndGroup;
}

interface Devicons {
  get_icon: (this: void, name: string, extension: undefined, options: { default: true }) => GlyphAndGroup;
}

const FOLDER = '\u{f07b}';

/** Present once mini.icons is set up. */
export function miniIcons(): MiniIcons | undefined {
  return (_G as { MiniIcons?: MiniIcons }).MiniIcons;
}

/** Returns nil if neither plugin is there. */
export function findIconSource(): IconSource | undefined {
  // By a variable, or the compiler would look for the module among our own. Loading it may be what sets up mini.icons.
  const load: (name: string) => unknown = require;
  const hasDevicons = !miniIcons() && pcall(load, 'nvim-web-devicons')[0];
  const mini = miniIcons();
  if (!mini && !hasDevicons) return undefined;
  const lookUp = (path: string, isDirectory: boolean): GlyphAndGroup => {
    if (mini) return mini.get(isDirectory ? 'directory' : 'file', path);
    if (isDirectory) return $multi(FOLDER, 'Directory');
    return (load('nvim-web-devicons') as Devicons).get_icon(vim.fn.fnamemodify(path, ':t'), undefined, {
      default: true,
    });
  };
  return (place) => {
    if (!place) return { text: '  ' };
    const path = pathOfPlace(place);
    const [glyph, group] = lookUp(path, place.lnum === undefined && vim.fn.isdirectory(path) === 1);
    return { text: `${glyph} `, group };
  };
}
