-- A real git repository in a temporary directory.
local Driver = require('spec.extra.sources.driver')

local Repository = {}
Repository.__index = Repository

function Repository.new()
  local self = setmetatable({ root = Driver.directory() }, Repository)
  self:git('init', '-q')
  self:git('symbolic-ref', 'HEAD', 'refs/heads/main')
  return self
end

function Repository:try(...)
  local isolated = { 'env', 'HOME=' .. self.root, 'XDG_CONFIG_HOME=', 'GIT_CONFIG_NOSYSTEM=1' }
  local git = { 'git', '-C', self.root, '-c', 'user.name=A', '-c', 'user.email=a@example.com', ... }
  return vim.trim(vim.fn.system(vim.list_extend(isolated, git)))
end

function Repository:git(...)
  local output = self:try(...)
  assert(vim.v.shell_error == 0, output)
  return output
end

function Repository:write(files)
  for name, bytes in pairs(files) do
    Driver.write(self.root .. '/' .. name, bytes)
  end
end

--- Returns the short hash.
function Repository:commit(subject, files)
  self:write(files)
  self:git('add', '-A')
  self:git('commit', '-q', '--allow-empty', '-m', subject)
  return self:git('rev-parse', '--short', 'HEAD')
end

--- Each file was committed as `a`, `b` and now holds `a`, `B`.
function Repository.with_changed(names)
  local self, before, after = Repository.new(), {}, {}
  for _, name in ipairs(names) do
    before[name], after[name] = 'a\nb\n', 'a\nB\n'
  end
  self:commit('first', before)
  self:write(after)
  return self
end

return Repository
