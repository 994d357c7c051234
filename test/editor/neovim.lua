-- Works in page.html.backslash as a user would, and prints what Neovim then holds, as JSON.
local seen = {}

local function await(what, holds)
  assert(vim.wait(30000, holds, 10), 'waited in vain for ' .. what)
end

local function lines(name)
  return table.concat(vim.fn.getbufline(name or '%', 1, '$'), '\n')
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V' .. text, 'c') > 0, 'no ' .. text)
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then return window end
  end
end

local function diagnostic_and_fix()
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  vim.fn.cursor(found.lnum + 1, found.col + 1)
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  await('the fix', function() return #vim.diagnostic.get(0) == 0 end)
end

local function hover()
  go_to('item.name')
  vim.lsp.buf.hover()
  await('the hover', floating_window)
  seen.hover = lines(vim.api.nvim_win_get_buf(floating_window()))
  vim.api.nvim_win_close(floating_window(), true)
end

local function completion()
  go_to('name')
  local cursor = vim.api.nvim_win_get_cursor(0)
  local position = { line = cursor[1] - 1, character = cursor[2] }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = position }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 30000))
  seen.fields = vim.tbl_map(function(item) return item.label end, answer.result)
end

local function definition_and_rename()
  go_to('badge')
  vim.lsp.buf.definition()
  await('the jump', function() return vim.fn.expand('%:t') == '_ui.backslash' end)
  seen.definition = vim.fn.expand('<cword>')
  vim.lsp.buf.rename('pill')
  await('the rename', function() return lines():find('pill') ~= nil end)
  vim.cmd('silent wall')
end

local ok, failure = pcall(function()
  diagnostic_and_fix()
  seen.syntax = vim.bo.syntax
  hover()
  completion()
  definition_and_rename()
end)
seen.failure = not ok and failure or nil
io.stdout:write(vim.json.encode(seen))
vim.cmd('qall!')
