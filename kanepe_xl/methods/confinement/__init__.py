"""The confinement that a target rotation needs, and the cage or wrap that gives it."""
