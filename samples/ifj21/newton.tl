-- The square root of 2 by Newton's method, printed in decimal.
require "ifj21"

function write_decimal(x : number, places : integer)
  write(tointeger(x), ".")
  for _ = 1, places do
    x = (x - tointeger(x)) * 10
    write(tointeger(x))
  end
  write("\n")
end

function main()
  local root : number = 2
  repeat
    local previous : number = root
    root = (root + 2 / root) / 2
    write_decimal(root, 9)
  until previous - root < 1e-6
end

main()
