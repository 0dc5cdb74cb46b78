-- Lets integers become numbers in definitions, arguments, results and arithmetic.
--~ extensions: none
require "ifj21"

function half(value : number) : number
  return value * 0.5
end

function widen(value : integer) : number
  return value
end

function main(count : integer)
  local defined : number = count
  local passed : number = half(count)
  local returned : number = widen(count)
  local divided : number = count / 4
  defined, returned = defined + 0.25, returned - 0.25
  write(defined, " ", passed, " ", returned, " ", divided, "\n")
  local below : number = 1 - passed
  local whole : integer = tointeger(below)
  local nothing : number = widen(nil)
  local unknown : integer = tointeger(nothing)
  write(whole, " ", nothing, " ", unknown, "\n")
end

main(7)
