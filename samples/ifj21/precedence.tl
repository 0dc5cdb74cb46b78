-- Shows how operators bind and group, and that integer division rounds down.
--~ extensions: none
require "ifj21"

function show(plain : integer, grouped : integer)
  write(plain, " ", grouped, "\n")
end

function main(a : integer, b : integer, word : string)
  local plain : integer = a - b - 3
  local grouped : integer = a - (b - 3)
  show(plain, grouped)
  plain, grouped = a // b // 3, a // (b // 3)
  show(plain, grouped)
  plain, grouped = a + b * 3, (a + b) * 3
  show(plain, grouped)
  plain, grouped = #word * 2 + 1, #(word .. "s" .. word) * 2
  show(plain, grouped)
  plain, grouped = 0 - b // 3, (0 - b) // 3
  show(plain, grouped)
  if word .. "s" > word then write("a comparison binds last\n") else end
end

main(100, 10, "tea")
