import ctypes
from types import SimpleNamespace

import numpy as np
import pytest
from builtup.core.support import blas
from builtup.core.support.arrays import serial_product

TALL, SMALL = (np.random.default_rng(0).standard_normal(shape, "f4") for shape in [(4800, 30), (30, 17)])
PRODUCT = np.einsum("ij,jk", TALL.astype(float), SMALL.astype(float))


@pytest.fixture
def system_sgemm(monkeypatch):
    try:
        sgemm = blas.system_sgemm()
    except (OSError, AttributeError):
        pytest.skip("this system has no libblas.so.3")
    monkeypatch.setattr(blas, "displaced_sgemm", lambda: sgemm)


def test_pieces_make_the_whole_product():
    assert np.allclose(blas.multiply(TALL, SMALL, np.empty((4800, 17), "f4"), 24), PRODUCT, atol=1e-4)


def test_the_systems_function_gives_the_product_of_any_layout(system_sgemm):
    assert np.allclose(serial_product(np.asfortranarray(TALL), SMALL), PRODUCT, atol=1e-4)


@pytest.mark.parametrize(
    "result", [np.empty((4799, 17), "f4"), np.empty((4800, 17), "f2"), np.empty((17, 4800), "f4").T]
)
def test_a_result_that_blas_would_overrun_is_refused(system_sgemm, result):
    with pytest.raises(ValueError, match="does not go into"):
        blas.multiply(TALL, SMALL, result)


def test_other_code_keeps_its_threads(system_sgemm):
    shared = ctypes.CDLL("libblas.so.3")
    if not hasattr(shared, "openblas_get_num_threads"):
        pytest.skip("this system's BLAS is not OpenBLAS")
    before = shared.openblas_get_num_threads()
    shared.openblas_set_num_threads(2)
    wanted = shared.openblas_get_num_threads()
    try:
        blas.system_sgemm()
        assert shared.openblas_get_num_threads() == wanted
    finally:
        shared.openblas_set_num_threads(before)


@pytest.mark.parametrize(
    ("in_use", "gsl", "system", "is_displaced"),
    [(1, 1, 2, True), (2, 1, 2, False), (2, 2, 2, False)],
    ids=["QGIS on Debian", "outside QGIS", "conda"],
)
def test_only_gsls_own_function_is_replaced(monkeypatch, in_use, gsl, system, is_displaced):
    addresses = {None: in_use, "libgslcblas.so.0": gsl, "libblas.so.3": system}
    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", "linux")
        patch.setattr(ctypes, "CDLL", lambda name: SimpleNamespace(cblas_sgemm=addresses[name]))
        patch.setattr(blas, "system_sgemm", lambda: print)
        patch.setattr(blas, "_displaced_sgemm", blas._displaced_sgemm.__wrapped__)
        found = blas.displaced_sgemm()
    assert found is (print if is_displaced else None)
