require "ifj21"
-- Loops and division of ints.
function is_prime(n : integer) : integer
  local divisor : integer = 2
  while divisor * divisor <= n do
    if n - n // divisor * divisor == 0 then return 0 else end
    divisor = divisor + 1
  end
  return 1
end
function main()
  local count : integer = 0
  local n : integer = 2
  while n < 500000 do
    count = count + is_prime(n)
    n = n + 1
  end
  write(count, "\n")
end
main()
