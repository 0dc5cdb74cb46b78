-- A variable is visible only after its definition, so that may use the one it hides.
require "ifj21"

function main()
  local x : integer = 1
  if x > 0 then
    local x : integer = x + 10
    while x < 12 do
      x = x + 1
      local x : string = "inner"
      write(x, " ")
    end
    write(x, " ")
  end
  write(x, "\n")
end

main()
