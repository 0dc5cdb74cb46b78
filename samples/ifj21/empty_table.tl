-- Shares sweets among ever fewer guests, until a division by zero ends it with code 9.
--~ extensions: none
require "ifj21"

function main(sweets : integer)
  local guests : integer = 6
  while guests >= 0 do
    write(guests, " guests: ")
    local each : integer = sweets // guests --~ zero-divisor
    write(each, " each\n")
    guests = guests - 2
  end
  write("never printed\n")
end

main(20)
