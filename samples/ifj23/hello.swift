// The program is the statements at the top level.
write("Hello, world!\n")
