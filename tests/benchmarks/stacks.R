# The baseline of stacks.py: reads the measurements and writes each stack's daily means, on two threads.
library(data.table)
setDTthreads(2)

values <- fread(commandArgs(trailingOnly = TRUE)[1])
values[, date := substr(date, 1, 10)]
fwrite(values[, .(value = mean(concentration)), by = .(facility, stack, process, pollutant, date)])
