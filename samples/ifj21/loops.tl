-- The three loops, and `break`.
require "ifj21"

function main()
  for i = 10, 1, -3 do
    write(i, " ")
  end
  for x 0.5, 2 do
    write(x, " ")
  end
  write("\n")

  local n : integer = 1
  repeat
    local doubled : integer = n * 2
    n = doubled
  until doubled > 100
  write(n, "\n")

  while true do
    n = n - 9
    if n % 7 == 0 then
      break
    end
  end
  write(n, "\n")
end

main()
