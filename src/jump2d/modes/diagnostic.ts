import { offerScanned } from '../labels/offer';
import type { Scanner } from '../line';
import type { Mode } from '../mode';

function diagnosticsOf(buffer: BufferId): ListedDiagnostic[] {
  return vim.diagnostic.get(buffer);
}

/** A closed fold has one spot for all the diagnostics in it. */
function scanner(read: (buffer: BufferId) => ListedDiagnostic[]): Scanner {
  return ({ buffer, number, foldEnd, offset, text }) => {
    const here = read(buffer).filter(({ lnum }) => lnum + 1 >= number && lnum < (foldEnd ?? number));
    const positions = here.map(({ col }) =>
      foldEnd === undefined ? Math.max(Math.min(col + 1 - offset, text.length), 1) : 1,
    );
    table.sort(positions);
    return positions;
  };
}

export const mode: Mode = {
  scan: scanner(diagnosticsOf),
  begin: (jump) => {
    // Neovim copies the diagnostics at each call.
    const known: Record<BufferId, ListedDiagnostic[] | undefined> = {};
    const scan = scanner((buffer) => (known[buffer] ??= diagnosticsOf(buffer)));
    const { blank, fold } = jump.options.allowed_lines;
    const scanAllowed: Scanner = (line) =>
      (line.foldEnd === undefined ? blank || !line.isBlank : fold) ? scan(line) : [];
    return offerScanned(jump, scanAllowed);
  },
};
