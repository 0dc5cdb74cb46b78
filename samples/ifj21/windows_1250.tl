require "ifj21"

-- Saved as Windows-1250: ¾luouèkı
write(#"kùò", " bytes\n") --~ legacy-encoding
