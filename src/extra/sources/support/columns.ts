/** The cells that `text` fills. Unlike `strdisplaywidth()`, it takes any bytes and ignores how the window wraps. */
function widthOf(text: string): number {
  return vim.api.nvim_strwidth(text);
}

/** Gives a function that pads a text to the widest of `texts`. */
export function padderFor(texts: string[]): (text: string) => string {
  let widest = 0;
  for (const text of texts) widest = Math.max(widest, widthOf(text));
  return (text) => text + string.rep(' ', widest - widthOf(text));
}

export function oneLine(text: string): string {
  const [flat] = string.gsub(text, '[%z\r\n]+', ' ');
  return flat;
}
