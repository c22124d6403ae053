"""One case at a time: its file, workbook, tables or arrays, read by what its pack declares."""
