"""What every layer shares: places in files, worded faults, and text files read as trees."""
