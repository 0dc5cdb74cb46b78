-- The right side of an assignment runs from right to left, and arguments from left to right.
require "ifj21"

function noisy(n : integer) : integer
  write("<", n, ">")
  return n
end

function main()
  local a, b, c : integer, integer, integer = noisy(1), noisy(2), noisy(3)
  write(" ", a, b, c, "\n")
  write(noisy(4), noisy(5), "\n")
  a, b = noisy(6), noisy(7), noisy(8)
  write(" ", a, b, "\n")
end

main()
