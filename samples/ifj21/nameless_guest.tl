-- Greets guests until one has no name: nil can be compared, but joining it ends with code 8.
--~ extensions: none
require "ifj21"

function greet(name : string)
  if name ~= "Ada" then
    write("Who is there?\n")
  else
  end
  local greeting : string = "Hello, " .. name --~ unexpected-nil
  write(greeting, "!\n")
end

greet("Ada")
greet("Bob")
greet(nil)
greet("Cyril")
