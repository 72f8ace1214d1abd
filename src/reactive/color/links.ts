// Which groups link to which. A group that links to another changes with it, wherever on the screen it is used.
import { countGroups, isInterfaceGroup, isLineGroup, readAllGroups } from './groups';

/** What else changes when a group does. */
export interface Followers {
  /** Parts of the interface, apart from the cursor's line. */
  parts: string[];
  /** Groups of plugins and syntax. */
  others: string[];
  hasSelection: boolean;
}

const known = {
  count: 0,
  /** By the name of the target, in lower case. */
  links: new LuaMap<string, string[]>(),
  followers: new LuaMap<string, Followers>(),
};

export function forgetLinks(): void {
  known.count = 0;
}

/** Reads the links again if a group has been added. */
export function updateLinks(): void {
  const count = countGroups();
  if (count === known.count) return;
  const links = new LuaMap<string, string[]>();
  for (const [group, { link }] of pairs(readAllGroups())) {
    if (link === undefined) continue;
    const groups = links.get(string.lower(link)) ?? [];
    links.set(string.lower(link), groups);
    groups.push(group);
  }
  [known.count, known.links, known.followers] = [count, links, new LuaMap()];
}

/** `name` is in lower case. */
export function followersOf(name: string): Followers {
  const cached = known.followers.get(name);
  if (cached !== undefined) return cached;
  const followers: Followers = { parts: [], others: [], hasSelection: name === 'visual' };
  const visit = (target: string): void => {
    for (const group of known.links.get(target) ?? []) {
      const lower = string.lower(group);
      // Each group has one link, so a circle can only lead back to the start.
      if (lower === name) continue;
      followers.hasSelection ||= lower === 'visual';
      if (!isLineGroup(lower)) (isInterfaceGroup(lower) ? followers.parts : followers.others).push(lower);
      if (isLineGroup(lower) || isInterfaceGroup(lower)) visit(lower);
    }
  };
  visit(name);
  known.followers.set(name, followers);
  return followers;
}

/** Whether any of these parts may be on a line of the window. Menus are drawn apart from it. */
export function showsAny(window: WindowId, parts: string[]): boolean {
  for (const part of parts) {
    if (part === 'cursorcolumn') {
      if (vim.wo[window]!.cursorcolumn) return true;
    } else if (part === 'colorcolumn') {
      if (vim.wo[window]!.colorcolumn !== '') return true;
    } else if (part === 'quickfixline') {
      if (vim.bo[vim.api.nvim_win_get_buf(window)]!.buftype === 'quickfix') return true;
    } else if (string.match(part, 'menu')[0] === undefined && part !== 'visualnc') {
      return true;
    }
  }
  return false;
}
