-- Generated from src/extra/process/job.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local uv = require("reflex.core.compat").uv
local attempt = require("extra.attempt").attempt
local inBackground = require("extra.process.background").inBackground
local splitter = require("extra.process.records").splitter
--- Output is handed on in batches, so that a chatty program costs few redraws and a quick one only one.
local BATCH_MS = 20
--- This many are handed on at once, as more would keep a key waiting.
local MANY_RECORDS = 1000
--- A chunk has up to 64 kB. With this many unread, the program has to wait.
local MOST_CHUNKS = 32
--- A chunk is read this much at a time.
local STEP_BYTES = 2 ^ 15
local MOST_ERROR_BYTES = 2 ^ 16
local IS_WINDOWS = vim.fn.has("win32") == 1
local running = {}
vim.api.nvim_create_autocmd(
    "VimLeavePre",
    {
        group = vim.api.nvim_create_augroup("reflex.extra.jobs", {clear = true}),
        desc = "End the programs of a picker",
        callback = function()
            for stop in pairs(running) do
                stop()
            end
        end
    }
)
local function reasonIn(stderr)
    local lines = __TS__StringSplit(stderr, "\n")
    return __TS__ArrayFind(
        lines,
        function(____, line) return vim.startswith(line, "fatal: ") or vim.startswith(line, "error: ") end
    ) or lines[1] or ""
end
--- Returns a function that ends it and its children, or else the reason why it could not start.
local function spawn(____bindingPattern0, stdout, stderr, onExit)
    local env
    local cwd
    local argv
    argv = ____bindingPattern0.argv
    cwd = ____bindingPattern0.cwd
    env = ____bindingPattern0.env
    if env == nil then
        env = {}
    end
    local variables = __TS__ArrayMap(
        __TS__ObjectEntries(__TS__ObjectAssign(
            {},
            vim.fn.environ(),
            env
        )),
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            return (name .. "=") .. value
        end
    )
    local path = vim.fn.exepath(argv[1])
    if path == "" then
        return ("`" .. argv[1]) .. "` is not on $PATH"
    end
    local stdio = {[2] = stdout, [3] = stderr}
    local options = {
        args = __TS__ArraySlice(argv, 1),
        cwd = cwd,
        env = variables,
        stdio = stdio,
        detached = not IS_WINDOWS,
        hide = true
    }
    local hasExited = false
    local process, pid
    process, pid = uv.spawn(
        path,
        options,
        function(code, signal)
            hasExited = true
            process:close()
            onExit(signal == 0 and code or 128 + signal)
        end
    )
    if process == nil then
        return tostring(pid)
    end
    return function()
        if hasExited then
            return
        end
        if IS_WINDOWS then
            process:kill("sigterm")
        else
            uv.kill(-pid, "sigterm")
        end
    end
end
--- Once stopped, the program and its children are ended and nothing more is heard.
function ____exports.startJob(command, onRecords, onExit)
    local stop, deliver, endIfDone, take, readChunks, closePipe, onOutput, records, stdout, stderr, chunks, waiting, errors, status, kill
    function stop()
        if running[stop] ~= nil and type(kill) ~= "string" then
            kill()
        end
        running[stop] = nil
        for ____, pipe in ipairs({stdout, stderr}) do
            if not pipe:is_closing() then
                pipe:close()
            end
        end
    end
    function deliver(isLast)
        if isLast == nil then
            isLast = false
        end
        local batch = waiting
        waiting = {}
        if running[stop] ~= nil and (isLast or #batch > 0) then
            onRecords(batch, isLast)
        end
    end
    function endIfDone()
        if status == nil or #chunks > 0 or not stdout:is_closing() or not stderr:is_closing() then
            return
        end
        for ____, record in ipairs(records.rest()) do
            waiting[#waiting + 1] = record
        end
        deliver(true)
        if not (running[stop] ~= nil) then
            return
        end
        running[stop] = nil
        onExit(
            status,
            reasonIn(errors)
        )
    end
    function take(bytes)
        local wasEmpty = #waiting == 0
        for ____, record in ipairs(records.feed(bytes)) do
            waiting[#waiting + 1] = record
        end
        if #waiting >= MANY_RECORDS then
            deliver()
        elseif wasEmpty and #waiting > 0 then
            vim.defer_fn(deliver, BATCH_MS)
        end
    end
    function readChunks(pause)
        do
            local chunk = chunks[1]
            while chunk ~= nil do
                do
                    local from = 1
                    while running[stop] ~= nil and from <= #chunk do
                        pause()
                        local bytes = string.sub(chunk, from, from + STEP_BYTES - 1)
                        attempt(function() return take(bytes) end)
                        from = from + STEP_BYTES
                    end
                end
                table.remove(chunks, 1)
                if not stdout:is_closing() then
                    stdout:read_start(onOutput)
                end
                chunk = chunks[1]
            end
        end
        endIfDone()
    end
    function closePipe(pipe)
        pipe:close()
        vim.schedule(endIfDone)
    end
    function onOutput(_, bytes)
        if bytes == nil then
            closePipe(stdout)
        else
            local ____temp_0 = #chunks + 1
            chunks[____temp_0] = bytes
            if ____temp_0 == 1 then
                vim.schedule(function() return inBackground(readChunks) end)
            elseif #chunks >= MOST_CHUNKS then
                stdout:read_stop()
            end
        end
    end
    records = splitter(command.separator or "\n", command.mostRecordBytes)
    stdout, stderr = uv.new_pipe(), uv.new_pipe()
    chunks = {}
    waiting = {}
    errors = ""
    running[stop] = true
    kill = spawn(
        command,
        stdout,
        stderr,
        function(code)
            status = code
            vim.schedule(endIfDone)
        end
    )
    if type(kill) == "string" then
        status, errors = -1, kill
        for ____, pipe in ipairs({stdout, stderr}) do
            closePipe(pipe)
        end
        return stop
    end
    stdout:read_start(onOutput)
    stderr:read_start(function(_, bytes)
        if bytes == nil then
            closePipe(stderr)
        elseif #errors < MOST_ERROR_BYTES then
            errors = errors .. bytes
        end
    end)
    return stop
end
return ____exports
