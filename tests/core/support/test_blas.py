import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from builtup.core.support import blas
from builtup.core.support.arrays import serial_product
from builtup.core.support.log import Log
from builtup.core.support.scipy_blas import ScipyBlas

TALL, SMALL = (np.random.default_rng(0).standard_normal(shape, "f4") for shape in [(4800, 30), (30, 17)])
PRODUCT = np.einsum("ij,jk", TALL.astype(float), SMALL.astype(float))


@pytest.fixture
def speeds(monkeypatch):
    """Return a function that sets the multiplications a second of numpy and of scipy."""

    def set_speeds(of_numpy, of_scipy):
        monkeypatch.setattr(blas, "_speed", lambda matmul: of_numpy if matmul is np.matmul else of_scipy)
        blas._choose.cache_clear()

    yield set_speeds
    blas._choose.cache_clear()


@pytest.mark.parametrize("of_numpy", [3e10, 1e9], ids=["numpy", "scipy"])
def test_pieces_make_the_whole_product(speeds, of_numpy):
    speeds(of_numpy, 3e10)
    assert np.allclose(blas.multiply(TALL, SMALL, np.empty((4800, 17), "f4"), 24), PRODUCT, atol=1e-4)


@pytest.mark.parametrize("kind", ["f4", "f8"])
@pytest.mark.parametrize("right", [np.ascontiguousarray, np.asfortranarray])
@pytest.mark.parametrize("left", [np.ascontiguousarray, np.asfortranarray, lambda rows: rows.repeat(2, 1)[:, ::2]])
def test_scipy_gives_the_product_of_any_layout(speeds, left, right, kind):
    speeds(1e9, 3e10)
    for multiplied in (blas.product, serial_product):
        result = multiplied(left(TALL), right(SMALL.astype(kind)))
        assert result.dtype == kind and np.allclose(result, PRODUCT, atol=1e-4)


@pytest.mark.parametrize("shape", [(1, 30, 17), (5, 1, 17), (5, 30, 1), (0, 30, 17), (5, 0, 17)])
def test_scipy_multiplies_thin_and_empty_matrices(speeds, shape):
    speeds(1e9, 3e10)
    left = TALL[: shape[0], : shape[1]]
    right = SMALL[: shape[1], : shape[2]]
    assert np.allclose(blas.product(left, right), np.einsum("ij,jk", left, right), atol=1e-4)


@pytest.mark.parametrize(
    "result", [np.empty((4799, 17), "f4"), np.empty((4800, 17), "f2"), np.empty((17, 4800), "f4").T]
)
def test_a_result_that_blas_would_overrun_is_refused(result):
    for multiply in (blas.multiply, ScipyBlas().multiply):
        with pytest.raises(ValueError, match="does not go into"):
            multiply(TALL, SMALL, result)


def test_openblas_has_one_thread_in_a_product_and_its_own_afterwards():
    library = ScipyBlas()
    threads = library.threads
    if not threads.count:
        pytest.skip("scipy's BLAS is not OpenBLAS")
    before = threads.count()
    threads.set_count(2)
    wanted = threads.count()
    try:
        with threads:
            assert threads.count() == 1
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(lambda _: library.multiply(TALL, SMALL, np.empty((4800, 17), "f4")), range(40)))
        assert np.allclose(results, PRODUCT, atol=1e-4) and threads.count() == wanted
    finally:
        threads.set_count(before)


@pytest.mark.parametrize(
    ("of_numpy", "of_scipy", "is_replaced", "is_told"),
    [(3e10, 9e10, False, False), (1e9, 3e10, True, False), (2e9, 2e9, False, True)],
    ids=["a usual numpy", "QGIS on Windows or Linux", "no tuned BLAS at all"],
)
def test_only_a_slow_numpy_is_replaced(speeds, of_numpy, of_scipy, is_replaced, is_told):
    speeds(of_numpy, of_scipy)
    blas.note_if_slow(log := Log())
    assert (bool(blas.replacement()), bool(log.notes)) == (is_replaced, is_told)


def test_without_scipy_the_log_says_why_the_run_is_slow(speeds, monkeypatch):
    speeds(1e9, 3e10)
    monkeypatch.setitem(sys.modules, "scipy.linalg", None)
    blas.note_if_slow(log := Log())
    assert blas.replacement() is None and "BLAS" in log.notes[0]
