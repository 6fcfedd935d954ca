"""What every other wing leans on: array types, errors, translated messages, the log, cancelling, checks of options,
and the table of moved modules."""
