-- Reads a number and prints its factorial, by a loop and by recursion.
require "ifj21"

function by_loop(n : integer) : integer
  local product : integer = 1
  for factor = 2, n do
    product = product * factor
  end
  return product
end

function by_recursion(n : integer) : integer
  if n < 2 then
    return 1
  end
  return n * by_recursion(n - 1)
end

function main()
  local n : integer = readi()
  if n == nil or n < 0 then
    write("expected a natural number\n")
  else
    write(n, "! = ", by_loop(n), " = ", by_recursion(n), "\n")
  end
end

main()
