-- Sorts the letters of each line by insertion, and tells which lines are anagrams of the first.
require "ifj21"

function insert(sorted : string, letter : string) : string
  for at = 1, #sorted do
    if letter < substr(sorted, at, at) then
      return substr(sorted, 1, at - 1) .. letter .. substr(sorted, at, #sorted)
    end
  end
  return sorted .. letter
end

function sort(text : string) : string
  local sorted : string = ""
  for at = 1, #text do
    sorted = insert(sorted, substr(text, at, at))
  end
  return sorted
end

function main()
  local key : string = sort(reads())
  local line : string = reads()
  while line do
    write(line, " (", sort(line), "): ", sort(line) == key, "\n")
    line = reads()
  end
end

main()
