// Neovim's mode, as `mode(1)` names it.

export function currentMode(): string {
  return vim.api.nvim_get_mode().mode;
}

export function isOperatorPending(mode = currentMode()): boolean {
  return string.sub(mode, 1, 2) === 'no';
}

/** Select mode does not count. */
export function isVisual(mode = currentMode()): boolean {
  return mode === 'v' || mode === 'V' || mode === '\x16';
}

/** In Visual or Select mode. */
export function hasSelection(mode = currentMode()): boolean {
  return string.match(mode, '^[vV\x16sS\x13]')[0] !== undefined;
}
