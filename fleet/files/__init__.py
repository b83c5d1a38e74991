"""Files that are kept with a record: evidence, and the spreadsheets that were imported."""
