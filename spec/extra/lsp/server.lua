-- A language server over stdio, run by `nvim --headless`. $SERVER holds its plan as JSON:
-- `replies` by method, `encoding`, `delay` in ms, `waits_for` (a file), `fails` (with `code`), `exits`, and `log` (a file).
local plan = vim.json.decode(vim.env.SERVER)
local uv = vim.uv or vim.loop

local PROVIDERS = {
  ['textDocument/declaration'] = 'declarationProvider',
  ['textDocument/definition'] = 'definitionProvider',
  ['textDocument/documentSymbol'] = 'documentSymbolProvider',
  ['textDocument/implementation'] = 'implementationProvider',
  ['textDocument/references'] = 'referencesProvider',
  ['textDocument/typeDefinition'] = 'typeDefinitionProvider',
  ['workspace/symbol'] = 'workspaceSymbolProvider',
}

local function receive()
  local length = (io.stdin:read('*l') or os.exit(0)):match('%d+')
  io.stdin:read('*l')
  return io.stdin:read(tonumber(length))
end

local function send(message)
  message.jsonrpc = '2.0'
  local body = vim.json.encode(message)
  io.stdout:write(('Content-Length: %d\r\n\r\n%s'):format(#body, body))
  io.stdout:flush()
end

local function answer(request)
  if plan.exits then os.exit(0) end
  uv.sleep(plan.delay or 0)
  -- The log goes with the spec's directory, so a failed spec leaves no server behind.
  while plan.waits_for and not uv.fs_stat(plan.waits_for) and uv.fs_stat(plan.log) do
    uv.sleep(5)
  end
  if plan.fails then return send({ id = request.id, error = { code = plan.code or -32603, message = plan.fails } }) end
  local result, query = plan.replies[request.method], request.params.query
  if query then result = vim.tbl_filter(function(symbol) return symbol.name:find(query, 1, true) end, result) end
  send({ id = request.id, result = result })
end

while true do
  local body = receive()
  local log = assert(io.open(plan.log, 'a'))
  log:write(body, '\n')
  log:close()
  local message = vim.json.decode(body)
  if message.method == 'initialize' then
    local capabilities = { positionEncoding = plan.encoding }
    for method in pairs(plan.replies) do
      capabilities[PROVIDERS[method]] = true
    end
    send({ id = message.id, result = { capabilities = capabilities } })
  elseif PROVIDERS[message.method] then
    answer(message)
  end
end
