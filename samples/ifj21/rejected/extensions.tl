--~ extensions: none
require "ifj21"

function main()
  local n : integer = 7 % 2 --~ token-needs-extension
  write(n + 1) --~ needs-extension
  if n > 0 then --~ needs-extension
    n = -n --~ needs-extension
  end
end
