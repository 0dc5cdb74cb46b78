-- Positions count from 1, and a wrong one gives an empty string or nil.
require "ifj21"

function main()
  local word : string = "com" .. "pil" .. "er"
  write(word, " has ", #word, " bytes\n")
  write(substr(word, 4, 7), " [", substr(word, 7, 99), "]\n")
  write(ord(word, 1), " ", ord(word, 0), "\n")
  write(chr(65), " ", chr(256), "\n")
  write("\"\072\105\"\t\\\n")
end

main()
