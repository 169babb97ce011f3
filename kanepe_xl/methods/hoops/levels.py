"""What caps the rotation that a performance level allows."""

import numpy as np

from kanepe_xl.catalog import Num, where


def capped_limits(in_flexure: list[Num], can_fail_in_shear: Num, theta_shear: Num) -> list[Num]:
    """Of A, B and Γ. None lies past a shear failure, or past the limit of a later level."""
    level_a, level_b, level_c = in_flexure
    level_c = where(can_fail_in_shear, np.minimum(level_c, theta_shear), level_c)
    level_b = np.minimum(level_b, level_c)
    return [np.minimum(level_a, level_b), level_b, level_c]
