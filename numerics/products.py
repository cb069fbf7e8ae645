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
    capsule = {**cython_blas.__pyx_capi__, **cython_lapack.__pyx_capi__}[name]
    pointer, text, anything = ctypes.c_void_p, ctypes.c_char_p, ctypes.py_object
    name_of = ctypes.PYFUNCTYPE(text, anything)(("PyCapsule_GetName", ctypes.pythonapi))
    address_of = ctypes.PYFUNCTYPE(pointer, anything, text)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    return ctypes.CFUNCTYPE(None, *[pointer] * arguments)(address_of(capsule, name_of(capsule)))


_GEMM = {"f": _routine("sgemm", 13), "d": _routine("dgemm", 13)}
_SYRK, _TRSM, _POTRF = _routine("dsyrk", 10), _routine("dtrsm", 11), _routine("dpotrf", 5)
_ZERO_AND_ONE = {kind: np.array([0, 1], kind) for kind in _GEMM}
_ZERO = {kind: pair.ctypes.data for kind, pair in _ZERO_AND_ONE.items()}
_ONE = {kind: pair[1:].ctypes.data for kind, pair in _ZERO_AND_ONE.items()}
# Read on a little-endian machine, these serve a BLAS of either integer width.
_Sizes = ctypes.c_int64 * 5


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """`left @ right`, for two matrices or two stacks of as many matrices."""
    kind = "f" if left.dtype.char == right.dtype.char == "f" else "d"
    (rows, inner), columns = left.shape[-2:], right.shape[-1]
    if left.shape[:-2] != right.shape[:-2] or inner != right.shape[-2]:
        raise ValueError(f"cannot multiply {left.shape} by {right.shape}")
    if not (left.size and right.size):
        return np.zeros((*left.shape[:-1], columns), kind)
    result = np.empty((*left.shape[:-1], columns), kind)
    (left, left_form), (right, right_form) = _packed(left, kind), _packed(right, kind)
    sizes = _Sizes(columns, rows, inner, right.shape[-1], left.shape[-1])
    at = ctypes.addressof(sizes)
    a, b, c = right.ctypes.data, left.ctypes.data, result.ctypes.data
    gemm, zero, one, size = _GEMM[kind], _ZERO[kind], _ONE[kind], result.itemsize
    # Fortran sees every array transposed, so it is asked for rightᵀ leftᵀ.
    for _ in range(result.size // (rows * columns)):
        gemm(right_form, left_form, at, at + 8, at + 16, one, a, at + 24, b, at + 32, zero, c, at)
        a, b, c = a + size * inner * columns, b + size * rows * inner, c + size * rows * columns
    return result


def add_gram(total: np.ndarray, matrix: np.ndarray) -> None:
    """Add `matrix @ matrix.T` to the upper triangle of `total`."""
    _require_square(total, len(matrix))
    matrix = np.ascontiguousarray(matrix, float)
    if matrix.size:
        sizes = _Sizes(*matrix.shape)
        at, data = ctypes.addressof(sizes), matrix.ctypes.data
        _SYRK(b"L", b"T", at, at + 8, _ONE["d"], data, at + 8, _ONE["d"], total.ctypes.data, at)


def inverse_root_rows(matrices: np.ndarray, count: int) -> np.ndarray:
    """The last rows of L⁻¹, where L Lᵀ is each of a stack of upper triangles, which it destroys."""
    size = matrices.shape[-1]
    _require_square(matrices, size)
    rows = np.tile(np.eye(count, size, size - count), (len(matrices), 1, 1))
    sizes = _Sizes(size, count)
    at, root, solved = ctypes.addressof(sizes), matrices.ctypes.data, rows.ctypes.data
    for _ in range(len(matrices)):
        _POTRF(b"L", at, root, at, at + 16)
        _TRSM(b"L", b"L", b"T", b"N", at, at + 8, _ONE["d"], root, at, solved, at)
        root, solved = root + 8 * size * size, solved + 8 * size * count
    return rows


def _require_square(array: np.ndarray, size: int) -> None:
    if array.shape[-2:] != (size, size) or array.dtype != float or not array.flags.c_contiguous:
        raise ValueError(f"expected contiguous doubles, {size} by {size}")


def _packed(array: np.ndarray, kind: str) -> tuple[np.ndarray, bytes]:
    """A contiguous array, and whether it is the transpose of the one given."""
    if not array.flags.c_contiguous and array.swapaxes(-1, -2).flags.c_contiguous:
        return np.ascontiguousarray(array.swapaxes(-1, -2), kind), b"T"
    return np.ascontiguousarray(array, kind), b"N"
