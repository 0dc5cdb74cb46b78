require "ifj21"
-- Strings: counts the numbers whose binary digits read the same backwards.
function binary(n : integer) : string
  local digits : string = ""
  while n > 0 do
    digits = digits .. chr(48 + n - n // 2 * 2)
    n = n // 2
  end
  return digits
end
function is_palindrome(text : string) : integer
  local i : integer = 1
  while i < #text do
    if ord(text, i) ~= ord(text, #text + 1 - i) then return 0 else end
    i = i + 1
  end
  return 1
end
function main()
  local count : integer = 0
  local n : integer = 1
  while n < 200000 do
    count = count + is_palindrome(binary(n))
    n = n + 1
  end
  write(count, "\n")
end
main()
