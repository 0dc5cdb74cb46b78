-- Uses the server through Neovim's own client, and writes down what that shows.
local function say(text) io.stdout:write(text, "\n") end

local function await_diagnostics(count)
  vim.wait(30000, function() return #vim.diagnostic.get(0) == count end)
  say(#vim.diagnostic.get(0) .. " diagnostics")
end

local function ask(method, parameters)
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 30000))
  return reply.result
end

await_diagnostics(2)
vim.fn.search("totl, \\zstwice")
local place = vim.lsp.util.make_position_params(0, "utf-16")
say(ask("hover", place).contents.value)
say("defined on line " .. ask("definition", place).range.start.line + 1)
say(#ask("documentSymbol", place) .. " symbols")

local wish = vim.lsp.util.make_range_params(0, "utf-16")
wish.context = { diagnostics = {} }
vim.lsp.util.apply_workspace_edit(ask("codeAction", wish)[1].edit, "utf-16")
say(vim.fn.getline(7))
await_diagnostics(1)

vim.fn.search("twice(\\zstotal")
place = vim.lsp.util.make_position_params(0, "utf-16")
place.context = { includeDeclaration = true }
say(#ask("references", place) .. " references")
say("completes " .. ask("completion", place)[1].label)
vim.api.nvim_win_set_cursor(0, { 6, 2 })
vim.lsp.buf.rename("sum")
vim.wait(30000, function() return vim.fn.getline(7):find("sum") end)
say(vim.fn.getline(7))

vim.cmd("hide edit b.code")
await_diagnostics(1)
vim.fn.search("JUMP \\zs")
vim.cmd("normal gd")
vim.wait(30000, function() return vim.fn.line(".") ~= 2 end)
say("label on line " .. vim.fn.line("."))
say(#(vim.lsp.get_clients or vim.lsp.get_active_clients)() .. " server")
