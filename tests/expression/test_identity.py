import gc
import weakref

import numpy as np

from kanepe_xl.expression.nodes import SheetFunction, lift, symbol


def test_equal_expressions_are_one_object_whichever_operand_is_newer():
    older, newer = symbol("a"), symbol("b")
    assert older - newer is older - newer
    assert newer - older is newer - older
    assert older - newer is not newer - older
    assert np.where(older > 2, newer, "text") is np.where(older > 2.0, newer, "text")
    assert lift([1.5, 2.5]) is lift([1.5, 2.5])


def test_a_number_that_is_kept_does_not_keep_the_calls_that_used_it():
    cell = symbol("a")
    kept, gone = lift(0.123456), weakref.ref(cell)
    SheetFunction("F", lambda args, held=cell: held)(cell, kept)
    del cell
    gc.collect()
    assert gone() is None
