"""A small passive tree with chemistry inside, whose results are known in closed form."""

import textwrap

from dendrex.converters.sbml.write import to_sbml
from tests.cell_documents import document, segment

# By segment: its length and diameter in µm, and its parent. Each is cut into voxels of 2 µm.
SEGMENTS = [(4, 3.0, None), (4, 1.0, 0), (2, 0.5, 1), (6, 0.8, 1), (2, 1.5, 3)]
SYNAPSES = """
<expTwoSynapse id="fast" gbase="0.1nS" erev="0mV" tauRise="1ms" tauDecay="5ms"/>
<blockingPlasticSynapse id="slow" gbase="0.01nS" erev="0mV" tauRise="2ms" tauDecay="10ms">
  <blockMechanism type="voltageConcDepBlockMechanism" species="mg" blockConcentration="1mM" scalingConc="3mM"
    scalingVolt="16mV"/>
</blockingPlasticSynapse>"""


def tree(**parts):
    ends, shape = [], ""
    for id_, (length, diameter, parent) in enumerate(SEGMENTS):
        start = 0 if parent is None else ends[parent]
        ends.append(start + length)
        shape += segment(id_, start, start + length, diameter, parent)
    definitions = SYNAPSES + parts.pop("definitions", "")
    return document(**{"shape": shape, "given": "", "definitions": definitions, **parts})


def experiment(folder, text, network=None, cell=None, duration="0.1 s", run=""):
    (folder / "cell.nml").write_text(cell or tree())
    head = 'format = 1\ncell = "cell.nml"\n'
    if network:
        (folder / "chemistry.xml").write_text(to_sbml(network))
        head += 'chemistry = "chemistry.xml"\n'
    (folder / "experiment.toml").write_text(f'{head}[run]\nduration = "{duration}"\n{run}\n{textwrap.dedent(text)}')
    return folder / "experiment.toml"
