-- Lists the comparisons that hold between integers, numbers and strings.
--~ extensions: none
require "ifj21"

function integers(a : integer, b : integer)
  write(a, " and ", b, ":")
  if a < b then write(" <") else end
  if a <= b then write(" <=") else end
  if a == b then write(" ==") else end
  if a ~= b then write(" ~=") else end
  if a >= b then write(" >=") else end
  if a > b then write(" >") else end
  write("\n")
end

function mixed(a : number, b : integer)
  write(a, " and ", b, ":")
  if a < b then write(" <") else end
  if a <= b then write(" <=") else end
  if a == b then write(" ==") else end
  if a ~= b then write(" ~=") else end
  if a >= b then write(" >=") else end
  if a > b then write(" >") else end
  write("\n")
end

function strings(a : string, b : string)
  write(a, " and ", b, ":")
  if a < b then write(" <") else end
  if a <= b then write(" <=") else end
  if a == b then write(" ==") else end
  if a ~= b then write(" ~=") else end
  if a >= b then write(" >=") else end
  if a > b then write(" >") else end
  write("\n")
end

integers(2, 3)
integers(3, 3)
integers(10, 9)
mixed(2.5, 3)
mixed(3.0, 3)
mixed(3.5, 3)
strings("car", "cart")
strings("pear", "pear")
strings("apple", "Zebra")
