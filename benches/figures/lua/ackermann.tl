require "ifj21"
-- Deep recursion.
function ackermann(m : integer, n : integer) : integer
  if m == 0 then return n + 1 else end
  if n == 0 then return ackermann(m - 1, 1) else end
  return 0 + ackermann(m - 1, ackermann(m, n - 1))
end
write(ackermann(3, 9), "\n")
