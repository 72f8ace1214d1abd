-- Generated from src/reactive/interpret.ts by `npm run build`. Do not edit.
local ____exports = {}
--- Keeps LuaJIT from compiling the file that calls this. Walks over small tables and one-off arithmetic take longer to
-- compile than to run, and the LuaJIT that Debian ships with Neovim 0.7 can crash in a compiled `pairs` loop.
function ____exports.interpretThisFile()
    local ____opt_0 = debug.getinfo(2, "f")
    local file = ____opt_0 and ____opt_0.func
    if file ~= nil then
        if jit ~= nil then
            jit.off(file, true)
        end
    end
end
return ____exports
