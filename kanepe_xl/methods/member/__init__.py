"""An existing member: yield, failure and shear."""
