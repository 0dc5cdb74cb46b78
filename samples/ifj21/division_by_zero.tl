-- What was written before the failure stays.
require "ifj21"

function main()
  for divisor = 2, 0, -1 do
    write(12 // divisor, "\n") --~ zero-divisor
  end
end

main()
