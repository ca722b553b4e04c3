"""rxd for thousands of sections.

In several places it goes through all sections for each one, which would take hours on a whole cell with spines.
These look them up instead, and change nothing else.
"""

from typing import Any

from neuron import rxd

_Lookup = rxd.section1d._SectionLookup
_Lookup.__getitem__ = lambda _, section: _Lookup._instance.rxd_sec_list.get(section.hoc_internal_name(), [])
_Lookup.__contains__ = lambda self, section: bool(self[section])


class _Sections(list[Any]):
    def __init__(self, sections: Any) -> None:
        super().__init__(sections)
        self._members = set(self)

    def __contains__(self, section: object) -> bool:
        return section in self._members


class Region(rxd.Region):  # type: ignore[misc]
    def _do_init(self) -> None:
        super()._do_init()
        self._secs1d: Any = _Sections(self._secs1d)


class Species(rxd.Species):  # type: ignore[misc]
    @property
    def nodes(self) -> Any:
        """In the order of the parts' voxels, where rxd's own follows the tree."""
        found, spans = super().nodes, self._regions[0]._geometry.spans
        return type(found)(sorted(found, key=lambda node: spans[node._sec._sec].start))

    def indices(self, r: Any = None, secs: Any = None) -> Any:
        """Every reaction asks for those of the whole region."""
        return super().indices(r, None if isinstance(secs, set) and len(secs) == len(self._secs) else secs)

    def _assign_parents(self) -> None:
        self._by_section = {one._sec: one for one in self._secs}
        super()._assign_parents()
        del self._by_section

    def _has_region_section(self, region: Any, sec: Any) -> bool:
        return sec in self._by_section

    def _region_section(self, region: Any, sec: Any) -> Any:
        return self._by_section[sec]


class Parameter(Species, rxd.Parameter):  # type: ignore[misc]
    pass
