-- Hides one name at each depth, and finds the outer values unharmed afterwards.
--~ extensions: none
require "ifj21"

function main(x : integer)
  if x > 0 then
    x = x + 1
    local x : integer = x * 10
    if x == 20 then
      local x : string = "twenty"
      write("innermost: ", x, "\n")
    else
    end
    write("branch: ", x, "\n")
  else
  end
  while x < 5 do
    x = x + 1
    local x : integer = x * x
    write("body: ", x, "\n")
  end
  write("outermost: ", x, "\n")
end

main(1)
