-- Every type has nil. Only nil and false fail a condition.
require "ifj21"

function nothing() : integer
end

function main()
  local count : integer
  local ratio : number = nothing()
  write(count, " ", ratio, " ", count == ratio, "\n")
  if count then
    write("unreachable\n")
  end
  count = 0
  if count then
    write("zero is true\n")
  end
  local unknown : boolean
  write(not unknown, " ", unknown and true, " ", unknown or true, "\n")
end

main()
