-- Checks that the brackets of each line match, with a string as the stack.
require "ifj21"

function closer_of(opener : string) : string
  if opener == "(" then
    return ")"
  elseif opener == "[" then
    return "]"
  end
end

--[[ Gives the position of the first fault and its cause,
     or two nils. ]]
function fault(line : string) : integer, string
  local awaited : string = ""
  for at = 1, #line do
    local symbol : string = substr(line, at, at)
    if closer_of(symbol) then
      awaited = closer_of(symbol) .. awaited
    elseif symbol == substr(awaited, 1, 1) then
      awaited = substr(awaited, 2, #awaited)
    elseif symbol == ")" or symbol == "]" then
      return at, "unexpected " .. symbol
    end
  end
  if #awaited > 0 then
    return #line + 1, "missing " .. awaited
  end
end

function main()
  local line : string = reads()
  while line ~= nil do
    local at, cause : integer, string = fault(line)
    if at then
      write(line, ": ", cause, " at ", at, "\n")
    else
      write(line, ": fine\n")
    end
    line = reads()
  end
end

main()
