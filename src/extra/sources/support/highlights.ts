// Highlight groups as `:highlight` lists them, which is the one form that every Neovim both writes and reads.

export interface Group {
  name: string;
  /** As in `gui=bold guifg=#ff0000`; empty for a cleared group. */
  attributes: string;
  link?: string;
}

/** @public For the specs. */
export function parseGroups(listing: string): Group[] {
  const groups: Group[] = [];
  // A long definition goes on in indented lines.
  const [joined] = string.gsub(listing, '\n[ \t]+', ' ');
  for (const [line = ''] of string.gmatch(joined, '[^\n]+')) {
    const [name, definition] = string.match(line, '^(%S+)%s+xxx(.*)');
    if (name === undefined || definition === undefined) continue;
    const attributes: string[] = [];
    for (const [attribute = ''] of string.gmatch(definition, '%a+=%S+')) attributes.push(attribute);
    const [link] = string.match(definition, 'links to%s+(%S+)');
    groups.push({ name, attributes: table.concat(attributes, ' '), link });
  }
  return groups;
}

/** The command that gives a group the look that it has. */
export function definingCommand({ name, attributes, link }: Group): string {
  return link === undefined ? `highlight ${name} ${attributes}` : `highlight! link ${name} ${link}`;
}

export function currentGroups(): Group[] {
  return parseGroups(vim.fn.execute('0verbose highlight'));
}
