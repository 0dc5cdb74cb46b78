-- Divides with three results: missing ones are nil, and surplus ones are dropped.
--~ extensions: none
require "ifj21"

function divide(a : integer, b : integer) : integer, integer, string
  if b == 0 then
    return nil, nil, "no divisor"
  else
  end
  if a ~= 0 then
    return a // b, a - a // b * b
  else
  end
end

function report(a : integer, b : integer)
  local whole : integer = divide(a, b)
  local rest : integer = 0
  local problem : string = "unset"
  write(a, " by ", b, ": ", whole, "; ")
  whole, rest, problem = divide(a, b)
  write(whole, " ", rest, " ", problem, "; ")
  whole, rest = rest, whole
  write("swapped ", whole, " ", rest, "\n")
end

report(17, 5)
report(17, 0)
report(0, 5)
