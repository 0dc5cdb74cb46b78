-- Counts the ways across a grid by two recursive calls, which must not share their variables.
--~ extensions: none
require "ifj21"

function paths(width : integer, height : integer) : integer
  if width * height == 0 then
    return 1
  else
    local narrower : integer = width - 1
    local lower : integer = height - 1
    local across : integer = paths(narrower, height)
    local down : integer = paths(width, lower)
    return across + down
  end
end

function report(width : integer, height : integer)
  local count : integer = paths(width, height)
  write(width, " by ", height, ": ", count, "\n")
end

report(0, 3)
report(2, 3)
report(5, 4)
