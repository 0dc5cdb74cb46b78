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
