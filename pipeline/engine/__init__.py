"""What every job runs on: settings, the open scene, the survey that fits a method, and the tile runner."""
