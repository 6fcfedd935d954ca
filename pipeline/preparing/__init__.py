"""Jobs that write layers of numbers: prepared stacks, composites, indices and texture."""
