"""Jobs that write layers of numbers: prepared stacks, indices and texture."""
