-- An integer becomes a number on its own; the way back is `tointeger`.
require "ifj21"

function mean(a : number, b : number) : number
  return (a + b) / 2
end

function main()
  local middle : number = mean(3, 4)
  write(middle, " ", tointeger(middle), " ", tointeger(-middle), "\n")
  write(1 == 1.0, " ", 2 < 2.5, " ", tointeger(nil), "\n")
end

main()
