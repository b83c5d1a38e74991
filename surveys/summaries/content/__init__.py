"""What a summary says, read from the record as it stood when the survey was completed."""
