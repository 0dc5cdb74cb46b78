-- Reads a name, a count and a price for each item; anything but nil holds as a condition.
--~ extensions: none
require "ifj21"

function main()
  local total : number = 0
  local name : string = reads()
  while name do
    local count : integer = readi()
    local price : number = readn()
    if count then
      if price then
        total = total + count * price
        write(count, " x ", name, " at ", price, "\n")
      else
        write(name, " has no price\n")
      end
    else
      write(name, " has no count\n")
    end
    name = reads()
  end
  write("total: ", total, "\n")
end

main()
