"""Opens the remote files of the scenes, each only once, and records which scenes cannot be read."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...core.spectra import quality
from ...core.spectra.bands import THERMAL
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.http_client import HttpClient, Unreadable
from ...geodata.catalogue.items import QUALITY, Item
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.remote_files import RemoteFile
from ...geodata.catalogue.remote_rasters import Crop, RemoteRaster
from ...geodata.catalogue.tokens import Tokens
from ...geodata.vectors.features import Features
from .candidates import Candidate, CloudView
from .query import SceneQuery
from .store import Store

_MAX_LOST_IN_A_ROW = 12  # scenes


class Lost(Exception):
    """Raised when a scene cannot be used, because its file with this role cannot be read."""

    def __init__(self, role: str, cause: Unreadable) -> None:
        super().__init__(str(cause))
        self.role = role
        self.cause = cause


@contextmanager
def as_loss(role: str) -> Iterator[None]:
    """Turn an `Unreadable` error in the block into `Lost`, for the file with this role."""
    try:
        yield
    except Unreadable as error:
        raise Lost(role, error) from None


def thermal_left_out(item: Item, reason: object) -> str:
    """Return the warning for a scene that is used without its thermal band."""
    return tr(
        "{name}: the thermal band is left out ({reason}); run this again later to fetch it.",
        name=item.id,
        reason=getattr(reason, "reason", "") or reason,
    )


class SceneFiles:
    """Reads the cloud masks of candidate scenes, and opens the band files of the chosen ones."""

    def __init__(self, client: HttpClient, query: SceneQuery, store: Store, log: Log) -> None:
        self._client = client
        self._tokens = Tokens(query.catalogue, client)
        self._store = store
        self._log = log
        self._meanings = quality.meanings(query.collection.coding, tuple(query.cloud_flags))
        self._quality: dict[Candidate, RemoteRaster] = {}
        self._lost_in_a_row = 0

    async def judge(self, scene: Candidate, outline: Outline) -> None:
        """Read a scene's quality band at the outline's points, and record the result in the scene and the store."""
        with self.skipping(scene), as_loss(QUALITY):
            raster = await self._open(scene, QUALITY)
            values, is_on_it = await raster.values_at(outline)
            meant = self._meanings[values]
            covered = is_on_it & (meant != quality.FILL)
            cloud_view = CloudView(covered, covered & (meant & quality.FLAGGED == 0))
            self._store.remember(scene.item, cloud_view)
            scene.judge(cloud_view)
            if not scene.flaw:
                self._quality[scene] = raster

    async def crops(self, scene: Candidate, area: Features) -> dict[str, Crop]:
        """Return the area's part of each file, or nothing if the scene is lost."""
        crops: dict[str, Crop] = {}

        async def add(role: str) -> None:
            with as_loss(role):
                try:
                    judged = self._quality.pop(scene, None) if role == QUALITY else None
                    crops[role] = (judged or await self._open(scene, role)).crop(area)
                except Unreadable as error:
                    if role not in THERMAL:
                        raise
                    self._log.warn(thermal_left_out(scene.item, error))

        with self.skipping(scene):
            for is_suspect in (True, False):  # a file that failed in an earlier run is tried first, and alone
                roles = [role for role in scene.item.files if self._store.is_suspect(scene.item, role) == is_suspect]
                await self._client.loop.gather(map(add, roles))
            return {role: crops[role] for role in scene.item.files if role in crops}
        return {}

    async def crops_with_thermal(self, scene: Candidate, area: Features) -> dict[str, Crop]:
        """Return the area's part of each file, or raise `Lost`. The thermal band is tried first, and only once."""
        crops: dict[str, Crop] = {}

        async def add(role: str) -> None:
            with as_loss(role):
                crops[role] = (await self._open(scene, role, is_suspect=role in THERMAL)).crop(area)

        for is_thermal in (True, False):
            openings = (add(role) for role in scene.item.files if (role in THERMAL) == is_thermal)
            await self._client.loop.gather(openings)
        return {role: crops[role] for role in scene.item.files}

    @contextmanager
    def skipping(self, scene: Candidate) -> Iterator[None]:
        """Rule the scene out if the block raises `Lost`. Raise an error if too many scenes in a row are lost."""
        try:
            yield
        except Lost as loss:
            scene.flaw = tr("it cannot be read: {reason}", reason=loss)
            scene.is_lost = True
            self._log.warn(tr("{name} is left out: {reason}", name=scene.item.id, reason=f"{loss}."))
            self._store.suspect(scene.item, loss.role)
            self._lost_in_a_row += loss.cause.is_transient or loss.cause.status in (401, 403)
            if self._lost_in_a_row >= _MAX_LOST_IN_A_ROW:
                raise BuiltupError(
                    tr(
                        "One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and "
                        "run this again, which keeps what is finished.",
                        reason=loss,
                    )
                ) from None
        else:
            self._lost_in_a_row = 0

    async def _open(self, scene: Candidate, role: str, *, is_suspect: bool = False) -> RemoteRaster:
        item = scene.item
        is_suspect = is_suspect or self._store.is_suspect(item, role)
        file = RemoteFile(self._client, self._tokens, item.files[role], item.collection, is_suspect=is_suspect)
        return await RemoteRaster.open(file)
