-- A stand-in for mini.icons in its ASCII style, where an icon is the first letter of a name.
local M = {}

function M.setup() _G.MiniIcons = M end
function M.get(_, name) return (name:match('%.(%w+)$') or name:match('[^/]*$')):sub(1, 1):upper(), 'MiniIconsAzure' end

return M
