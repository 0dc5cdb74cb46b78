require "ifj21"

function main()
  local počet : integer = 3 --~ non-ascii-name
  write(počet ? 1) --~ stray-character
  write(počet != 1) --~ foreign-symbol
  write('x') --~ wrong-quotes
  write(„text“) --~ typographic-character
  write(1e+) --~ malformed-number
  write(1e999) --~ number-too-large
  write("\x41") --~ unknown-escape
  write("a	b") --~ control-character
  write("open)
  --~^ unclosed-string
end

--[[ never closed --~ unclosed-comment
