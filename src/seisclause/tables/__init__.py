"""Tables in and out: CSV, workbooks and Parquet as cells. Nothing here knows a pack."""
