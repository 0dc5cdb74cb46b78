-- The program is the calls at the top level.
require "ifj21"

write("Hello, world!\n")
