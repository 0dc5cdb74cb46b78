-- Moves a tower of three discs.
require "ifj21"

function move(discs : integer, from : string, to : string, spare : string) : integer
  if discs == 0 then
    return 0
  end
  local before : integer = move(discs - 1, from, spare, to)
  write("disc ", discs, ": ", from, " -> ", to, "\n")
  return before + 1 + move(discs - 1, spare, to, from)
end

write(move(3, "left", "right", "middle"), " moves\n")
