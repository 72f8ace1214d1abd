-- The specs of one profile against what its plugin did, which `NAME.tsv` holds in the format of sequences.lua.
local Editor = require('spec.support.editor')
local Player = require('spec.parity.player')
local make_sequence = require('spec.parity.sequences')

local SEQUENCES = 1000

local function non_blanks(outcome) return tonumber(outcome:match(' (%d+):')) end

--- What went wrong, if anything did.
local function replay(player, sequence)
  local fields = vim.split(sequence, '\t')
  player:begin(fields[1], vim.tbl_map(tonumber, vim.split(fields[2], ',')))
  local before = player:outcome()
  for index = 3, #fields, 2 do
    local keys, differences = fields[index]:gsub('^~ ', '')
    player:type(keys)
    local ours, theirs = player:outcome(), fields[index + 1]
    local costs_text = (non_blanks(ours) or 0) < math.min(non_blanks(theirs), non_blanks(before))
    if costs_text or (differences == 0 and ours ~= theirs) then
      return ('%s gave %s in: %s'):format(keys, ours, sequence)
    end
    before = ours
  end
end

return function(name, busted)
  local path = ('%s/spec/parity/%s.tsv'):format(Editor.root, name)
  busted.after_each(Editor.stop_all)

  busted.it(('has on record what %s.nvim does'):format(name), function()
    local theirs = Player.theirs(name)
    if not theirs then return busted.pending(('needs %s.nvim among the peers, and 0.12'):format(name)) end
    local sequences = {}
    for seed = 1, SEQUENCES do
      sequences[seed] = make_sequence(theirs, name, seed)
    end
    if vim.env.REFLEX_RECORD then vim.fn.writefile(sequences, path) end
    for seed, recorded in ipairs(vim.fn.readfile(path)) do
      busted.assert.equal(recorded, sequences[seed])
    end
  end)

  busted.it('does the same, or differs as the help says and keeps the text', function()
    local ours, sequences, faults = Player.ours(name), vim.fn.readfile(path), {}
    for _, sequence in ipairs(sequences) do
      faults[#faults + 1] = replay(ours, sequence)
    end
    busted.assert.same({ SEQUENCES, {} }, { #sequences, faults })
  end)
end
