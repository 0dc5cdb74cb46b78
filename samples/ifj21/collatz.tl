-- Finds the start below 300 whose Collatz sequence is the longest.
require "ifj21"

function steps(n : integer) : integer
  local count : integer = 0
  while n ~= 1 do
    if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
    count = count + 1
  end
  return count
end

function main()
  local best, most : integer, integer = 1, 0
  for start = 2, 299 do
    local count : integer = steps(start)
    if count > most then
      best, most = start, count
    end
  end
  write(best, " takes ", most, " steps\n")
end

main()
