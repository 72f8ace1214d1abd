-- Generated from src/extra/diagnostics.ts by `npm run build`. Do not edit.
local ____lualib = require("reflex.lualib")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local lineText = require("reflex.core.text.position").lineText
local SEVERITY_NAMES = {"Error", "Warn", "Info", "Hint"}
function ____exports.severityName(severity)
    if severity == nil then
        severity = 1
    end
    return SEVERITY_NAMES[severity] or "Error"
end
local function marksIn(buffer, namespace)
    if namespace == nil then
        return {}
    end
    return vim.api.nvim_buf_get_extmarks(
        buffer,
        namespace,
        {0, 0},
        {-1, -1},
        {details = true}
    )
end
local function moveTo(diagnostic, ____bindingPattern0, ____bindingPattern1)
    local col
    local row
    row = ____bindingPattern0[2]
    col = ____bindingPattern0[3]
    local ____end
    local lastCol
    local lastRow
    lastRow = ____bindingPattern1[2]
    lastCol = ____bindingPattern1[3]
    ____end = ____bindingPattern1[4]
    local isEmpty = diagnostic.lnum == diagnostic.end_lnum and diagnostic.col == diagnostic.end_col
    diagnostic.lnum = row
    diagnostic.col = col
    diagnostic.end_lnum = isEmpty and row or (____end.end_row or lastRow)
    diagnostic.end_col = isEmpty and col or (____end.end_col or lastCol)
end
local function lineCount(____bindingPattern0)
    local end_lnum
    local lnum
    lnum = ____bindingPattern0.lnum
    end_lnum = ____bindingPattern0.end_lnum
    if end_lnum == nil then
        end_lnum = lnum
    end
    return end_lnum - lnum + 1
end
--- Underlines do not say whose they are. They are made in order: one for each diagnostic, or for each of its lines.
local function followUnderlines(diagnostics, marks)
    if #marks == #diagnostics then
        table.sort(
            diagnostics,
            function(a, b)
                local ____temp_0
                if a.lnum == b.lnum then
                    ____temp_0 = a.col < b.col
                else
                    ____temp_0 = a.lnum < b.lnum
                end
                return ____temp_0
            end
        )
        for number, mark in ipairs(marks) do
            moveTo(diagnostics[number], mark, mark)
        end
        return true
    end
    if #marks ~= __TS__ArrayReduce(
        diagnostics,
        function(____, sum, diagnostic) return sum + lineCount(diagnostic) end,
        0
    ) then
        return false
    end
    table.sort(
        marks,
        function(a, b) return a[1] < b[1] end
    )
    for ____, diagnostic in ipairs(diagnostics) do
        local own = __TS__ArraySplice(
            marks,
            0,
            lineCount(diagnostic)
        )
        table.sort(
            own,
            function(a, b) return a[2] < b[2] end
        )
        moveTo(diagnostic, own[1], own[#own])
    end
    return true
end
--- Virtual text is one mark for each line that has diagnostics. Returns each such line's new row.
local function rowsOfVirtualText(diagnostics, marks)
    local rows = {}
    for ____, ____value in ipairs(diagnostics) do
        local lnum = ____value.lnum
        rows[lnum] = lnum
    end
    local lines = vim.tbl_keys(rows)
    table.sort(lines)
    if #lines == #marks then
        for number, line in ipairs(lines) do
            rows[line] = marks[number][2]
        end
    end
    return rows
end
local function overshoots(buffer, ____bindingPattern0)
    local end_lnum
    local col
    local lnum
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    end_lnum = ____bindingPattern0.end_lnum
    if end_lnum == nil then
        end_lnum = lnum
    end
    return end_lnum >= vim.api.nvim_buf_line_count(buffer) or col >= #lineText(buffer, lnum + 1)
end
--- `diagnostics` are all that one namespace has in the buffer.
local function follow(buffer, namespace, diagnostics)
    local ____vim_diagnostic_get_namespace_result_user_data_1 = vim.diagnostic.get_namespace(namespace).user_data
    local location_ns = ____vim_diagnostic_get_namespace_result_user_data_1.location_ns
    local underline_ns = ____vim_diagnostic_get_namespace_result_user_data_1.underline_ns
    local virt_text_ns = ____vim_diagnostic_get_namespace_result_user_data_1.virt_text_ns
    if location_ns ~= nil then
        local byId = {}
        for ____, mark in ipairs(marksIn(buffer, location_ns)) do
            byId[mark[1]] = mark
        end
        for ____, diagnostic in ipairs(diagnostics) do
            local mark = byId[diagnostic._extmark_id or 0]
            if mark and not (mark[2] == diagnostic.lnum and overshoots(buffer, diagnostic)) then
                moveTo(diagnostic, mark, mark)
            end
        end
        return
    end
    local rows = rowsOfVirtualText(
        diagnostics,
        marksIn(buffer, virt_text_ns)
    )
    local underlines = marksIn(buffer, underline_ns)
    for ____, name in ipairs(SEVERITY_NAMES) do
        do
            local __continue30
            repeat
                local own = __TS__ArrayFilter(
                    diagnostics,
                    function(____, ____bindingPattern0)
                        local severity
                        severity = ____bindingPattern0.severity
                        return ____exports.severityName(severity) == name
                    end
                )
                if followUnderlines(
                    own,
                    __TS__ArrayFilter(
                        underlines,
                        function(____, mark) return mark[4].hl_group == "DiagnosticUnderline" .. name end
                    )
                ) then
                    __continue30 = true
                    break
                end
                for ____, diagnostic in ipairs(own) do
                    local shift = rows[diagnostic.lnum] - diagnostic.lnum
                    diagnostic.end_lnum = (diagnostic.end_lnum or diagnostic.lnum) + shift
                    diagnostic.lnum = diagnostic.lnum + shift
                end
                __continue30 = true
            until true
            if not __continue30 then
                break
            end
        end
    end
end
local function keyOf(____bindingPattern0)
    local end_col
    local end_lnum
    local col
    local lnum
    local namespace
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    namespace = ____bindingPattern0.namespace
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    end_lnum = ____bindingPattern0.end_lnum
    end_col = ____bindingPattern0.end_col
    return (((((((((tostring(bufnr) .. " ") .. tostring(namespace)) .. " ") .. tostring(lnum)) .. " ") .. tostring(col)) .. " ") .. tostring(end_lnum or lnum)) .. " ") .. tostring(end_col or col)
end
--- As `vim.diagnostic.get()`.
function ____exports.shownDiagnostics(buffer, filter)
    local moved = {}
    local groups = {}
    for ____, diagnostic in ipairs(vim.diagnostic.get(buffer)) do
        do
            local __continue39
            repeat
                if not vim.api.nvim_buf_is_loaded(diagnostic.bufnr) then
                    __continue39 = true
                    break
                end
                local copy, group = __TS__ObjectAssign({}, diagnostic), (tostring(diagnostic.bufnr) .. " ") .. tostring(diagnostic.namespace)
                if not (groups[group] ~= nil) then
                    groups[group] = {}
                end
                local ____groups_group_2 = groups[group]
                ____groups_group_2[#____groups_group_2 + 1] = copy
                moved[keyOf(diagnostic)] = copy
                __continue39 = true
            until true
            if not __continue39 then
                break
            end
        end
    end
    for ____, group in pairs(groups) do
        follow(group[1].bufnr, group[1].namespace, group)
    end
    return __TS__ArrayMap(
        vim.diagnostic.get(buffer, filter),
        function(____, diagnostic)
            local ____temp_3 = moved[keyOf(diagnostic)] or diagnostic
            local lnum = ____temp_3.lnum
            local col = ____temp_3.col
            local end_lnum = ____temp_3.end_lnum
            local end_col = ____temp_3.end_col
            return __TS__ObjectAssign({}, diagnostic, {lnum = lnum, col = col, end_lnum = end_lnum, end_col = end_col})
        end
    )
end
return ____exports
