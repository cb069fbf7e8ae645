"""Every method of Lodeline as a function, with no need of QGIS.

Lengths are metres in any CRS, heights point up, and NaN is no data. A setting left out is chosen
from the data. A parameter has its algorithm's name in lower case, and an option may be given by
its name or by its number. Bad input raises InputError.

Every function with `**options` also takes these keywords.

Parameters
----------
working_crs : str
    The projected CRS to work in. By default the input's own, or a fitting one if that distorts.
memory_gb : float
    A larger job is refused. By default 12, or three quarters of the computer's if less.
transformations : list of DatumTransformation
    Changes of datum to use in place of PROJ's own choice.
progress : function
    Called with the fraction done. It may raise Cancelled.
warn : function
    Called with each warning's text, instead of Python's `warnings`.
"""

import typing as _typing

from .public import Catalogue as _Catalogue

# These lines are the one list of the API. Each module is imported when a name of its is first used.
if _typing.TYPE_CHECKING:
    from ..formats.datums import DatumTransformation as DatumTransformation
    from ..formats.provenance import Record as Record
    from ..formats.rasters.lattice import Lattice as Lattice
    from ..formats.sources import StoredSources as StoredSources
    from ..formats.sources import read_sources as read_sources
    from ..numerics.data import GridLayout as GridLayout
    from ..numerics.data import Sources as Sources
    from ..numerics.equivalent.deviations import predict_uncertainty as predict_uncertainty
    from ..numerics.equivalent.fit import Fit as Fit
    from ..numerics.equivalent.forms import FieldForm as FieldForm
    from ..numerics.equivalent.prediction import Quantity as Quantity
    from ..numerics.equivalent.prediction import predict as predict
    from ..numerics.equivalent.suspects import suspect_stations as suspect_stations
    from ..numerics.errors import Cancelled as Cancelled
    from ..numerics.errors import InputError as InputError
    from ..numerics.sample import SAMPLE_CRS as SAMPLE_CRS
    from .correct.diurnal import *
    from .correct.levelling import *
    from .correct.observed_gravity import *
    from .data.features import *
    from .data.grids import *
    from .data.results import *
    from .data.station_files import *
    from .data.stations import *
    from .data.tables import *
    from .importing.gravity import *
    from .importing.magnetic import *
    from .importing.reading import *
    from .importing.writing import *
    from .locate.bodies import *
    from .locate.chart import *
    from .locate.euler import *
    from .locate.fitting import *
    from .locate.magnetisation import *
    from .locate.poles import *
    from .locate.vectors import *
    from .model.forward import *
    from .model.sample import *
    from .reduce.arrays import *
    from .reduce.grids import *
    from .reduce.magnetics import *
    from .reduce.points import *
    from .reduce.products import *
    from .reduce.profiles import *
    from .separate.comparison import *
    from .separate.filtered import *
    from .separate.modes import *
    from .separate.optimum import *
    from .separate.sections import *
    from .separate.splitting import *
    from .separate.surfaces import *
    from .transform.filters import *
    from .transform.magnetic import *
    from .transform.spectra import *
    from .weigh.masses import *
else:
    _catalogue = _Catalogue(globals())
    __all__ = _catalogue.names()
    __getattr__ = _catalogue.load
    __dir__ = _catalogue.listing
