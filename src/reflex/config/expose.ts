/** Makes `holder` the table that `require` returns, so that a `config` assigned to it is seen by the module's files. */
export function expose<Holder extends object, Members extends object>(
  holder: Holder,
  members: Members,
): Holder & Members {
  const api = holder as Record<string, unknown>;
  for (const [name, member] of pairs(members as Record<string, unknown>)) api[name] = member;
  return holder as Holder & Members;
}
