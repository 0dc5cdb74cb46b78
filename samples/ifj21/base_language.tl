-- Nothing here needs an extension.
--~ extensions: none
require "ifj21"

function gcd(a : integer, b : integer) : integer
  while b ~= 0 do
    a, b = b, a - a // b * b
  end
  return a
end

function report(a : integer, b : integer)
  local divisor : integer = gcd(a, b)
  if divisor == 1 then
    write(a, " and ", b, " are coprime\n")
  else
    write(a, " and ", b, " share ", divisor, "\n")
  end
end

report(84, 126)
report(35, 64)
