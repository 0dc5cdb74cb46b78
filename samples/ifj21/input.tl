-- Each read takes a line, and gives nil if that does not suit it.
require "ifj21"

write(readi(), " ", readi(), " ", readi(), "\n")
write(readn(), " ", readn(), "\n")
write("[", reads(), "] ", reads(), "\n")
