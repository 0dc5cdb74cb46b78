-- Warnings do not change the exit code.
require "ifj21"

function main()
  local spare : integer = 1 --~ unused-variable
  while true do
    break
    write("never\n") --~ unreachable-code
  end
  write("done\n")
end

main()
