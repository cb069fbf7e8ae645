"""Matrix products that stay fast inside QGIS.

On Linux QGIS loads GSL, whose plain C BLAS then answers NumPy's `@` and makes it some thirty times
slower. SciPy's Fortran BLAS is not affected. It is called here by address, because its Python
wrappers hold the interpreter lock, which would leave the other cores idle.
"""

from __future__ import annotations

import ctypes
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack


def _routine(name: str, arguments: int) -> Any:
    """A BLAS or LAPACK routine. Like all Fortran, it takes the address of every argument."""
    capsule = {**cython_blas.__pyx_capi__, **cython_lapack.__pyx_capi__}[name]
    pointer, text, anything = ctypes.c_void_p, ctypes.c_char_p, ctypes.py_object
    name_of = ctypes.PYFUNCTYPE(text, anything)(("PyCapsule_GetName", ctypes.pythonapi))
    address_of = ctypes.PYFUNCTYPE(pointer, anything, text)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    signature = ctypes.CFUNCTYPE(None, *[pointer] * arguments)
    return signature(address_of(capsule, name_of(capsule)))


_GEMM = {"f": _routine("sgemm", arguments=13), "d": _routine("dgemm", arguments=13)}
_SYRK = {"f": _routine("ssyrk", arguments=10), "d": _routine("dsyrk", arguments=10)}
_GEMV = _routine("dgemv", arguments=11)
_TRSM = _routine("dtrsm", arguments=11)
_POTRF = _routine("dpotrf", arguments=5)
_ZERO_AND_ONE = {kind: np.array([0, 1], kind) for kind in _GEMM}
_ZERO = {kind: pair.ctypes.data for kind, pair in _ZERO_AND_ONE.items()}
_ONE = {kind: pair[1:].ctypes.data for kind, pair in _ZERO_AND_ONE.items()}
# Read on a little-endian machine, these serve a BLAS of either integer width.
_Integers = ctypes.c_int64 * 5
_INTEGER_BYTES = ctypes.sizeof(ctypes.c_int64)
# L⁻¹ is found so many rows at a time. Fewer skip more of its zeros, and make more calls.
_ROWS_AT_ONCE = 48


def _addresses(integers: Any) -> range:
    """Of each of them. They hold only while the caller keeps `integers`."""
    first = ctypes.addressof(integers)
    return range(first, first + ctypes.sizeof(integers), _INTEGER_BYTES)


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The matrix product `left @ right`.

    Parameters
    ----------
    left : ndarray, shape (..., rows, inner)
    right : ndarray, shape (..., inner, columns)
        With the same leading shape: nothing is broadcast.

    Returns
    -------
    ndarray, shape (..., rows, columns)
        In single precision if both are, and otherwise in double.
    """
    kind = "f" if left.dtype.char == right.dtype.char == "f" else "d"
    rows, inner = left.shape[-2:]
    columns = right.shape[-1]
    if left.shape[:-2] != right.shape[:-2] or inner != right.shape[-2]:
        raise ValueError(f"cannot multiply {left.shape} by {right.shape}")
    if not (left.size and right.size):
        return np.zeros((*left.shape[:-1], columns), kind)
    result = np.empty((*left.shape[:-1], columns), kind)
    # Fortran sees every array transposed, so it is asked for C = A B with A = rightᵀ, B = leftᵀ.
    # The short names are those of the BLAS documentation.
    right, transa = _packed(right, kind)
    left, transb = _packed(left, kind)
    integers = _Integers(columns, rows, inner, right.shape[-1], left.shape[-1])
    m, n, k, lda, ldb = _addresses(integers)
    a, b, c = right.ctypes.data, left.ctypes.data, result.ctypes.data
    gemm, alpha, beta = _GEMM[kind], _ONE[kind], _ZERO[kind]
    item = result.itemsize
    for _ in range(result.size // (rows * columns)):
        gemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, m)
        a += item * inner * columns
        b += item * rows * inner
        c += item * rows * columns
    return result


def times_vector(matrix: np.ndarray, vector: np.ndarray) -> np.ndarray:
    """The product (n,) of a matrix (n, k) and a vector (k,), in double precision."""
    if vector.shape != matrix.shape[1:]:
        raise ValueError(f"cannot multiply {matrix.shape} by {vector.shape}")
    result = np.zeros(len(matrix))
    if matrix.size:
        matrix, transposed = _packed(matrix, "d")
        vector = np.ascontiguousarray(vector, float)
        integers = _Integers(*matrix.shape, 1)
        n, m, step = _addresses(integers)[:3]
        a, x, y = matrix.ctypes.data, vector.ctypes.data, result.ctypes.data
        trans = b"N" if transposed == b"T" else b"T"
        _GEMV(trans, m, n, _ONE["d"], a, m, x, step, _ZERO["d"], y, step)
    return result


def subtract_product(total: np.ndarray, left: np.ndarray, right: np.ndarray) -> None:
    """Take `left @ right` from `total`, which is a square of contiguous doubles."""
    _require_square(total, len(left))
    if right.shape != left.shape[::-1]:
        raise ValueError(f"cannot multiply {left.shape} by {right.shape}")
    if left.size:
        left, right = np.ascontiguousarray(-left, float), np.ascontiguousarray(right, float)
        integers = _Integers(*left.shape)
        n, k = _addresses(integers)[:2]
        a, b, c, one = right.ctypes.data, left.ctypes.data, total.ctypes.data, _ONE["d"]
        _GEMM["d"](b"N", b"N", n, n, k, one, a, n, b, k, one, c, n)


def gram(matrix: np.ndarray) -> np.ndarray:
    """The upper triangle of `matrix @ matrix.T`, with zeros below, in the matrix's precision."""
    kind = "f" if matrix.dtype.char == "f" else "d"
    result = np.zeros((len(matrix), len(matrix)), kind)
    if matrix.size:
        packed, transposed = _packed(matrix, kind)
        integers = _Integers(*matrix.shape, packed.shape[1])
        n, k, lda = _addresses(integers)[:3]
        trans, one = b"N" if transposed == b"T" else b"T", _ONE[kind]
        _SYRK[kind](b"L", trans, n, k, one, packed.ctypes.data, lda, one, result.ctypes.data, n)
    return result


def add_gram(total: np.ndarray, matrix: np.ndarray) -> None:
    """Add the Gram matrix `matrix @ matrix.T` to the upper triangle of `total`.

    Parameters
    ----------
    total : ndarray, shape (n, n)
        Contiguous doubles, changed in place. The lower triangle is left alone.
    matrix : ndarray, shape (n, k)
    """
    _require_square(total, len(matrix))
    matrix = np.ascontiguousarray(matrix, float)
    if matrix.size:
        integers = _Integers(*matrix.shape)
        n, k = _addresses(integers)[:2]
        one = _ONE["d"]
        _SYRK["d"](b"L", b"T", n, k, one, matrix.ctypes.data, k, one, total.ctypes.data, n)


def inverse_root_rows(matrices: np.ndarray, count: int) -> np.ndarray:
    """The last rows of L⁻¹, where L is the Cholesky factor of each matrix L Lᵀ in a stack.

    Parameters
    ----------
    matrices : ndarray, shape (stack, n, n)
        Contiguous doubles, positive definite. Their upper triangles are read and overwritten.
    count : int
        How many rows.

    Returns
    -------
    ndarray, shape (stack, count, n)
    """
    size = matrices.shape[-1]
    _require_square(matrices, size)
    rows = np.zeros((len(matrices), count, size))
    rows.reshape(len(matrices), count * size)[:, size - count :: size + 1] = 1
    # A band of rows ends at the diagonal, and so needs only the factor's leading part.
    bands = []
    for first in range(0, count, _ROWS_AT_ONCE):
        last = min(first + _ROWS_AT_ONCE, count)
        bands.append((rows.itemsize * size * first, _Integers(size - count + last, last - first)))
    integers = _Integers(size)
    n, info = _addresses(integers)[:2]
    factor, solved = matrices.ctypes.data, rows.ctypes.data
    for _ in range(len(matrices)):
        _POTRF(b"L", n, factor, n, info)
        for offset, shape in bands:
            m, nrhs = _addresses(shape)[:2]
            _TRSM(b"L", b"L", b"T", b"N", m, nrhs, _ONE["d"], factor, n, solved + offset, n)
        factor += matrices.itemsize * size * size
        solved += rows.itemsize * size * count
    return rows


def _require_square(array: np.ndarray, size: int) -> None:
    if array.shape[-2:] != (size, size) or array.dtype != float or not array.flags.c_contiguous:
        raise ValueError(f"expected contiguous doubles, {size} by {size}")


def _packed(array: np.ndarray, kind: str) -> tuple[np.ndarray, bytes]:
    """A contiguous array, and whether it is the transpose of the one given."""
    if not array.flags.c_contiguous and array.swapaxes(-1, -2).flags.c_contiguous:
        return np.ascontiguousarray(array.swapaxes(-1, -2), kind), b"T"
    return np.ascontiguousarray(array, kind), b"N"
