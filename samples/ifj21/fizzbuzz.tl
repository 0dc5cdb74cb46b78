require "ifj21"

function main()
  for n = 1, 15 do
    if n % 15 == 0 then
      write("FizzBuzz")
    elseif n % 3 == 0 then
      write("Fizz")
    elseif n % 5 == 0 then
      write("Buzz")
    else
      write(n)
    end
    write("\n")
  end
end

main()
