// Saved as Windows-1250: ¾luouèkı
write(length("kùò"), " bytes\n") //~ legacy-encoding
