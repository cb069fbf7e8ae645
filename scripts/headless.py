"""Run this checkout's plugin in `qgis_process`, in a profile of its own."""

from __future__ import annotations

import importlib.util
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def import_checkout() -> None:
    """Make `import lodeline` find this checkout, whatever its folder is called."""
    spec = importlib.util.spec_from_file_location("lodeline", ROOT / "__init__.py")
    if spec and spec.loader and "lodeline" not in sys.modules:
        sys.modules["lodeline"] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)


@contextmanager
def running_qgis(folder: str) -> Iterator[Any]:
    """In this process, with Lodeline loaded. Gives the provider."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from qgis.core import QgsApplication

    import_checkout()
    import lodeline

    application = QgsApplication([], False, folder)
    application.initQgis()
    plugin = lodeline.classFactory(None)
    plugin.initProcessing()
    yield application.processingRegistry().providerById("lodeline")
    application.exitQgis()


class Profile:
    def __init__(self, folder: Path, plugin: Path | None = ROOT, enabled: bool = True) -> None:
        """With no `plugin` to link to, one must be in `folder`/plugins to be `enabled`."""
        (folder / "plugins").mkdir(parents=True, exist_ok=True)
        if plugin:
            (folder / "plugins" / "lodeline").symlink_to(plugin)
        (folder / "runtime").mkdir(mode=0o700)
        # Debian 12's wrapper passes an option that the program rejects.
        self._program = shutil.which("qgis_process.bin") or "qgis_process"
        self.environment = {
            **{k: v for k, v in os.environ.items() if k not in ("PYTHONHOME", "VIRTUAL_ENV")},
            # QGIS takes its libraries from the first python3 on the path.
            "PATH": f"/usr/bin{os.pathsep}{os.environ.get('PATH', '')}",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QGIS_PLUGINPATH": str(folder / "plugins"),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder / "runtime"),
        }
        if enabled:
            self.ask("plugins", "enable", "lodeline")

    def ask(self, *arguments: str) -> str:
        command = [self._program, *arguments]
        return subprocess.run(
            command, env=self.environment, check=True, capture_output=True, text=True
        ).stdout

    def command(self, algorithm: str, parameters: Mapping[str, object], *options: str) -> list[str]:
        settings = [f"{name}={value}" for name, value in parameters.items() if value is not None]
        return [self._program, "run", algorithm, *options, "--", *settings]

    def run(
        self, algorithm: str, parameters: Mapping[str, object], *options: str
    ) -> subprocess.CompletedProcess[str]:
        command = self.command(algorithm, parameters, *options)
        return subprocess.run(
            command, env=self.environment, capture_output=True, text=True, check=False
        )
