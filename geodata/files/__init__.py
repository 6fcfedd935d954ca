"""Files as such: how they are drafted, named, locked and, if temporary, removed."""
