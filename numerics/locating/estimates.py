"""From fitted blocks to bodies, each with its mass, its centre and their errors.

Beside the fit's own covariance, an error allows for three things that no fit can show: ground that
is rougher around the body than on the whole, a root too deep to be seen, and the rest of its shape.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..neighbours import kd_tree
from ..products import product
from .block_fit import BlockFit
from .dipping_blocks import AMOUNT, CONTRAST, DEPTH, EAST, NORTH, UNKNOWNS, Block
from .expectations import CONTRAST_DOUBT

# With an error over this share of it, the data cannot fix a mass: at two deviations it may be a
# third as much, or two thirds more.
UNDECIDED = 1 / 3
# Blocks of one sign touch if lattices of so many points a side come within this many depths.
_POINTS_ALONG, _GAP = 12, 0.2
# A root is expected to hold up to about this share of the mass. It lies under the body, by the
# body's depth or by half its width, whichever is more.
_ROOT_SHARE = 0.2
# One deviation for the rest of the shape, over the mass and over the depth.
_MASS_DOUBT, _DEPTH_DOUBT = 0.02, 0.04
# Between these shares of the greatest depth allowed, it is more and more that limit which holds a
# body up, and not the data. Its mass and its depth then gain up to this doubt.
_NEAR_THE_FLOOR, _FLOOR_DOUBT = (0.6, 1.0), 0.6
# Beyond this, an error says only that the mass is unknown.
_MOST_LOGARITHM = 2.0


@dataclass(frozen=True, eq=False)
class FittedBody:
    """One block, or several that touch.

    Attributes
    ----------
    blocks : list of Block
    amount_error : float
        One standard deviation, in kg or A m².
    centre_errors : ndarray, shape (3,)
        The same of the centre's easting, northing and height, in metres.
    doubts : ndarray, shape (blocks, UNKNOWNS)
        The same of each block's unknowns, from the fit alone.
    significance : float
        How surely the data need it: the root of what χ² would gain without it.
    """

    blocks: list[Block]
    amount_error: float
    centre_errors: np.ndarray
    doubts: np.ndarray
    significance: float

    @property
    def amount(self) -> float:
        """Its excess mass in kg, or its moment in A m²."""
        return sum(block.amount for block in self.blocks)

    @property
    def centre(self) -> np.ndarray:
        return centre_of(self.blocks)

    @property
    def volume(self) -> float:
        return sum(block.volume for block in self.blocks)

    @property
    def shows_contrast(self) -> bool:
        """Whether the data, and not what was expected, decide its contrast and its volume."""
        narrowed = self.doubts[:, CONTRAST].max() < CONTRAST_DOUBT / 2
        return bool(narrowed) and not any(block.compact for block in self.blocks)


def centre_of(blocks: Sequence[Block]) -> np.ndarray:
    weights = [abs(block.amount) for block in blocks]
    return np.average([block.centre for block in blocks], axis=0, weights=weights)


def touching(blocks: Sequence[Block]) -> list[list[int]]:
    """The indices of the blocks, in groups that touch. Two starts are never one body."""
    lattices = [block.centre + block.spread([_POINTS_ALONG] * 3, 0.5) for block in blocks]
    joined = np.eye(len(blocks), dtype=bool)
    for one, other in zip(*np.triu_indices(len(blocks), 1)):
        first, second = blocks[int(one)], blocks[int(other)]
        gap = _GAP * min(first.depth, second.depth)
        if first.sign == second.sign and not (first.start and second.start):
            distances = kd_tree(lattices[one]).query(lattices[other], distance_upper_bound=gap)[0]
            joined[one, other] = distances.min() < gap
    count, labels = connected_components(joined, directed=False)
    return [list(np.flatnonzero(labels == label)) for label in range(count)]


def roughness(fit: BlockFit, members: Sequence[int]) -> float:
    """The mean square of the whitened errors where these blocks show, if that is over one."""
    shown = fit.whitened[:, fit.unknowns_of(members)[CONTRAST::UNKNOWNS]].sum(axis=1)
    return max(float(np.average(fit.errors**2, weights=np.abs(shown))), 1.0)


def estimate(fit: BlockFit, groups: Sequence[Sequence[int]]) -> tuple[list[FittedBody], np.ndarray]:
    """A body for each group of the fit's blocks, and the correlations of their amounts' errors."""
    found = [_body(fit, members) for members in groups]
    bodies = [body for body, _ in found]
    slopes = np.reshape([slope for _, slope in found], (len(found), len(fit.covariance)))
    errors = np.array([body.amount_error for body in bodies])
    correlations = product(product(slopes, fit.covariance), slopes.T) / errors / errors[:, None]
    np.fill_diagonal(correlations, 1)
    return bodies, correlations


def _body(fit: BlockFit, members: Sequence[int]) -> tuple[FittedBody, np.ndarray]:
    """And the derivatives of its amount by the fit's unknowns."""
    blocks = [fit.blocks[member] for member in members]
    amount, centre = sum(block.amount for block in blocks), centre_of(blocks)
    depth = np.average([block.depth for block in blocks], weights=[b.amount for b in blocks])
    # Of the amount, and of the centre's three coordinates.
    slopes = np.zeros((4, len(fit.covariance)))
    for member, block in zip(members, blocks):
        own = np.outer([amount, *(block.centre - centre)], AMOUNT)
        own[[1, 2, 3], [EAST, NORTH, DEPTH]] += 1, 1, -block.depth
        slopes[:, fit.unknowns_of([member])] = own * block.amount / amount
    rough = roughness(fit, members)
    variances = rough * np.einsum("ij,ij->i", product(slopes, fit.covariance), slopes)

    width = min(np.linalg.norm(max(blocks, key=lambda b: abs(b.amount)).sides[:2], axis=1))
    below = max(depth, width / 2)
    (seen,), (precision,), giving = fit.probe(centre[None] - (0, 0, below))
    precision /= rough
    root_variance = 1 / (precision + (_ROOT_SHARE * amount) ** -2)
    root_square = root_variance + (seen * precision * root_variance) ** 2
    missed = np.array([1, 0, 0, -below / amount]) - product(slopes, giving)[:, 0]
    variances += missed**2 * root_square
    variances += np.append(_MASS_DOUBT * amount, np.full(3, _DEPTH_DOUBT * depth)) ** 2
    held = np.interp(depth / fit.expectations.depths[1], _NEAR_THE_FLOOR, (0, _FLOOR_DOUBT))
    variances += np.square(held * np.array([amount, 0, 0, depth]))

    # The fit is in logarithms, where an error reaches farther up than down.
    errors = np.sqrt(variances)
    errors[0] = abs(amount) * np.expm1(min(errors[0] / abs(amount), _MOST_LOGARITHM))

    doubts = np.sqrt(rough * fit.covariance.diagonal()[fit.unknowns_of(members)])
    body = FittedBody(
        blocks=blocks,
        amount_error=float(errors[0]),
        centre_errors=errors[1:],
        doubts=doubts.reshape(-1, UNKNOWNS),
        significance=float(np.sqrt(fit.need(members) / rough)),
    )
    return body, slopes[0]
