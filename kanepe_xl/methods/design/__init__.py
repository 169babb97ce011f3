"""What to build for a target rotation in one direction, and the failures that it does not cure."""
