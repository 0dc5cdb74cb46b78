-- Prints a triangle of products, with variables that start afresh in each round of a loop.
--~ extensions: none
require "ifj21"

function main()
  local row : integer = 1
  while row <= 5 do
    local column : integer = 1
    local last : integer
    while column <= row do
      local product : integer = row * column
      if last == nil then
        write(product)
      else
        write(" ", product)
      end
      last = product
      column = column + 1
    end
    write("\n")
    row = row + 1
  end
end

main()
