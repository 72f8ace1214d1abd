const commands = () => require('../reactive/commands') as typeof import('../reactive/commands');

vim.api.nvim_create_user_command('Reactive', (call) => commands().run(call.args), {
  nargs: '*',
  bar: true,
  desc: 'Enable, disable, list or inspect highlight presets',
  complete: (lead, line, cursor) => commands().complete(lead, string.sub(line, 1, cursor)),
});
vim.api.nvim_create_user_command('ReactiveStart', () => commands().start(), {
  bar: true,
  desc: 'Paint the highlight presets',
});
vim.api.nvim_create_user_command('ReactiveStop', () => commands().stop(), {
  bar: true,
  desc: 'Stop painting the highlight presets',
});
vim.api.nvim_create_user_command('ReactiveToggle', () => commands().toggle(), {
  bar: true,
  desc: 'Start or stop painting the highlight presets',
});

export {};
