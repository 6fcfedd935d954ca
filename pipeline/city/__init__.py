"""The front door, `city`: it only calls the jobs below it, and keeps their results in one `folder`."""
